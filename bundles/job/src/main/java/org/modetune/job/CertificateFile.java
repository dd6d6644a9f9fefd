package org.modetune.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdatingService;
import org.modetune.api.update.Verification;
import org.modetune.formats.TextFiles;
import org.modetune.job.json.CertificateReader;
import org.modetune.job.json.CertificateWriter;

/**
 * A certificate as it is kept in a file: versioned JSON whose numbers read back exactly.
 *
 * @param parameters the name of each entry of the certificate's θ
 */
public record CertificateFile(List<String> parameters, Certificate certificate) {
    public CertificateFile {
        parameters = List.copyOf(parameters);
        if (parameters.size() != certificate.theta().size()) {
            throw new InputException("a certificate has " + parameters.size() + " names for "
                    + certificate.theta().size() + " parameters");
        }
    }

    /** Names a certificate's parameters after the request that it answers. */
    public static CertificateFile of(UpdateRequest request, Certificate certificate) {
        return new CertificateFile(names(request), certificate);
    }

    /**
     * Reads a file, without judging its claims.
     *
     * @throws InputException if it is no certificate, or is over a limit
     */
    public static CertificateFile read(Path file) {
        CertificateReader.Contents contents = CertificateReader.read(file);
        return new CertificateFile(contents.parameters(), contents.certificate());
    }

    /** Writes the file whole, or leaves it as it was. */
    public void write(Path file) {
        TextFiles.write(file, out -> CertificateWriter.write(parameters, certificate, out));
    }

    /** Checks the parameters' names, and then all that {@link UpdatingService#verify} checks. */
    public Verification verify(UpdatingService service, ModelSnapshot model, UpdateRequest request) {
        List<String> wanted = names(request);
        for (int j = 0; j < Math.min(wanted.size(), parameters.size()); j++) {
            if (!wanted.get(j).equals(parameters.get(j))) {
                return new Verification(
                        Optional.empty(),
                        "The certificate does not hold: its parameter " + (j + 1) + " is \"" + parameters.get(j)
                                + "\", not \"" + wanted.get(j) + "\".");
            }
        }
        return service.verify(model, request, certificate);
    }

    private static List<String> names(UpdateRequest request) {
        return request.unknowns().stream().map(Unknown::name).toList();
    }
}

package org.modetune.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.update.Status;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.formats.TextFiles;
import org.modetune.job.CertificateFile;
import org.modetune.text.ProvedRanges;
import picocli.CommandLine.Option;

/** The options that ask for proofs, and write what stands behind an update's lower bound. */
final class ProofFiles {
    @Option(names = "--ranges", description = "Prove a range for each parameter that holds every good fit.")
    private boolean ranges;

    @Option(names = "--certificate", paramLabel = "FILE", description = "Write the proof, for the verify command.")
    private @Nullable Path certificate;

    @Option(
            names = "--export-sdp",
            paramLabel = "FILE",
            description = "Write the relaxation in SDPA's sparse format, for other solvers.")
    private @Nullable Path sdp;

    /** Claims the files, and returns a request whose result has what they need. */
    UpdateRequest prepare(UpdateRequest request, Destinations destinations) throws IOException {
        if (!request.objective().canBeBounded() && (certificate != null || sdp != null)) {
            throw new InputException((certificate != null ? "--certificate" : "--export-sdp")
                    + " needs a lower bound, and the objective "
                    + request.objective().name().toLowerCase(Locale.ROOT) + " has none: use weighted or residual");
        }
        destinations.claim("--certificate", certificate);
        destinations.claim("--export-sdp", sdp);
        if (sdp != null && request.relaxation() == Relaxation.NONE) {
            throw new InputException(
                    "--export-sdp has no relaxation to export: the job sets solver.relaxation to none");
        }
        return (ranges ? ProvedRanges.askedOf(request) : request).withExport(sdp != null);
    }

    void write(UpdateRequest request, UpdateResult result, Terminal terminal) {
        if (certificate != null) {
            if (result.certificate().isPresent()) {
                CertificateFile.of(request, result.certificate().get()).write(certificate);
            } else {
                terminal.warn(
                        certificate + " was not written: "
                                + (result.approximation().isPresent()
                                        ? "nothing can be proved about a model that is only sampled. Keep the report in its place"
                                        : "the update gave no certificate. Only the objectives weighted and residual give one"));
            }
        }
        if (sdp != null) {
            if (result.relaxationSdpa().isPresent()) {
                TextFiles.write(sdp, result.relaxationSdpa().get());
            } else {
                terminal.warn(sdp + " was not written: there is no relaxation to export, because "
                        + (result.status() == Status.CERTIFIED
                                ? "the optimum was proved without one"
                                : "none was solved. Allow a proof, and the time for it"));
            }
        }
    }
}

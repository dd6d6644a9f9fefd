package org.modetune.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.cover.Cover;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.Status;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdatingService;
import org.modetune.api.update.Verification;
import org.modetune.job.CertificateFile;
import org.modetune.job.Job;
import org.modetune.job.JobReader;
import org.modetune.job.ResultJson;
import org.modetune.text.Lines;
import org.modetune.text.ProvedRanges;
import org.modetune.text.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Check a certificate against a job, with no SDP solver.",
        footer = "%nExit status: 0 if it holds, 1 if not, 2 for input that cannot be used.",
        sortOptions = false)
final class VerifyCommand implements Callable<Integer> {
    private final JobReader jobs;
    private final UpdatingService updating;
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "JOB", description = "The job file, in YAML or JSON.")
    private Path jobFile = Path.of("");

    @Parameters(index = "1", paramLabel = "CERTIFICATE", description = "What update --certificate wrote.")
    private Path certificateFile = Path.of("");

    @Mixin
    private Permission permission = new Permission();

    @Mixin
    private Output output = new Output();

    VerifyCommand(JobReader jobs, UpdatingService updating, Terminal terminal) {
        this.jobs = jobs;
        this.updating = updating;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Job job = permission.grantedTo(jobs).read(jobFile);
        UpdateRequest request = job.request();
        CertificateFile certificate = CertificateFile.read(certificateFile);
        output.check(
                Stream.concat(job.inputs().stream(), Stream.of(certificateFile)).toList());
        ModelSnapshot model = job.host().snapshot();
        Verification verdict;
        try {
            verdict = certificate.verify(updating, model, request);
        } catch (InputException e) {
            throw e.at(jobFile.toString());
        }
        Optional<Cover.Ranges> ranges =
                verdict.holds() ? Cover.in(certificate.certificate()).flatMap(Cover::ranges) : Optional.empty();
        output.emit(
                terminal,
                () -> text(verdict, certificate.certificate())
                        + ranges.map(proved -> "\n"
                                        + ProvedRanges.text(proved.level(), proved.sides(), request.unknowns(), model))
                                .orElse(""),
                () -> json(verdict, certificate, ranges));
        return verdict.holds() ? 0 : Faults.FAILURE;
    }

    private static String text(Verification verdict, Certificate certificate) {
        return verdict.status()
                        .map(status -> status + ": " + meaning(status, certificate))
                        .orElse(
                                "REJECTED: The certificate proves nothing about this job. It was written for another model, test or setting, or it has been changed.\nNext, check that the job and its files are those of the update, or update again with --certificate.")
                + "\n\nDetails\n  " + Lines.printable(verdict.explanation()) + "\n";
    }

    private static String meaning(Status status, Certificate certificate) {
        boolean isReduced = !certificate.reducedBases().isEmpty();
        String next = status == Status.CERTIFIED
                ? "Next, keep the certificate with the job and its files, so that anyone can repeat this check."
                : isReduced
                        ? "Next, update again with this version, which proves its claims for the full model."
                        : "Next, report the values as the best fit found, or update again and follow the warning that says why the proof ended.";
        return "The certificate holds for this job. " + Verdict.headline(status) + "\n"
                + Verdict.scope(status, certificate.value(), isReduced ? 0 : certificate.lowerBound()) + "\n" + next;
    }

    private static String json(Verification verdict, CertificateFile file, Optional<Cover.Ranges> ranges) {
        Certificate certificate = file.certificate();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("holds", verdict.holds());
        verdict.status().ifPresent(status -> {
            json.put("status", status.name());
            json.put("value", certificate.value());
            boolean reduced = !certificate.reducedBases().isEmpty();
            json.put("lowerBound", reduced ? 0.0 : certificate.lowerBound());
            if (reduced) {
                json.put("reducedLowerBound", certificate.lowerBound());
            }
        });
        ranges.ifPresent(proved -> {
            json.put("rangeLevel", proved.level());
            json.put(
                    "parameters",
                    IntStream.range(0, proved.sides().size())
                            .mapToObj(j -> json(
                                    file.parameters().get(j), proved.sides().get(j)))
                            .toList());
        });
        json.put("explanation", verdict.explanation());
        return ResultJson.of(json);
    }

    private static Map<String, Object> json(String name, Bounds range) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", name);
        json.put("provedRange", List.of(range.lower(), range.upper()));
        return json;
    }
}

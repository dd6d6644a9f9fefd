package org.modetune.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.update.PretestRequest;
import org.modetune.api.update.PretestResult;
import org.modetune.api.update.UpdatingService;
import org.modetune.job.Job;
import org.modetune.job.JobReader;
import org.modetune.job.PretestJson;
import org.modetune.report.PretestReport;
import org.modetune.text.pretest.PretestText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "pretest",
        description = "Predict what a test will tell about the parameters, and place its sensors.",
        sortOptions = false)
final class PretestCommand implements Callable<Integer> {
    private final JobReader jobs;
    private final UpdatingService updating;
    private final Terminal terminal;

    @Parameters(
            paramLabel = "JOB",
            description = "The job file. It needs a model and parameters, but no bounds or measured modes.")
    private Path file = Path.of("");

    @Option(
            names = "--count",
            paramLabel = "N",
            description = "Assume that the lowest N modes are measured (default: the test's modes, or 10).")
    private @Nullable Integer count;

    @Option(
            names = "--place",
            paramLabel = "S",
            description = "Choose the best S of the test's sensors or, if it has none, of the model's translations.")
    private @Nullable Integer place;

    @Mixin
    private ReportFile report = new ReportFile();

    @Mixin
    private Permission permission = new Permission();

    @Mixin
    private Output output = new Output();

    PretestCommand(JobReader jobs, UpdatingService updating, Terminal terminal) {
        this.jobs = jobs;
        this.updating = updating;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        requireWithin("--count", count, PretestRequest.MAX_MODES);
        requireWithin("--place", place, PretestRequest.MAX_PLACED);
        Job job = permission.grantedTo(jobs).read(file);
        Destinations destinations = new Destinations(job.inputs());
        output.claim(destinations);
        report.prepare(file, job, destinations);
        PretestRequest request = withOptions(job.pretestRequest());
        job.testWarnings().forEach(terminal::warn);

        PretestResult result = pretest(job, request);
        output.emit(
                terminal,
                () -> new PretestText(request, result).whole(),
                () -> PretestJson.of(result, job.testWarnings()));
        result.warnings().forEach(terminal::warn);
        report.write(
                file,
                (name, inputs) -> PretestReport.of(name, job.model(), request, result)
                        .withInputs(inputs)
                        .withWarnings(job.testWarnings())
                        .toHtml());
        return 0;
    }

    private static void requireWithin(String option, @Nullable Integer value, int most) {
        if (value != null && (value < 1 || value > most)) {
            throw new InputException(option + " must be from 1 to " + most + ", not " + value);
        }
    }

    private PretestRequest withOptions(PretestRequest ofJob) {
        PretestRequest counted = count == null ? ofJob : ofJob.withCount(count);
        return place == null ? counted : counted.withPlacement(place);
    }

    private PretestResult pretest(Job job, PretestRequest request) {
        try {
            return updating.pretest(job.model(), request);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }
}

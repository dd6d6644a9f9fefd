package org.modetune.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.Update;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.UpdatingService;
import org.modetune.job.FileJob;
import org.modetune.job.Job;
import org.modetune.job.JobReader;
import org.modetune.job.ResultJson;
import org.modetune.text.ResultTable;
import org.modetune.text.job.MatchTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "update", description = "Update a job's model to its test, and print the result.", sortOptions = false)
final class UpdateCommand implements Callable<Integer> {
    private final JobReader jobs;
    private final UpdatingService updating;
    private final Terminal terminal;
    private final Cancellation cancellation;

    @Parameters(paramLabel = "JOB", description = "The job file, in YAML or JSON.")
    private Path file = Path.of("");

    @Option(names = "--apply", description = "Give the model the updated values. Needs --out.")
    private boolean apply;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where --apply writes the updated model and a job for it.")
    private @Nullable Path out;

    @Mixin
    private ReportFile report = new ReportFile();

    @Mixin
    private VtkFolder vtk = new VtkFolder();

    @Mixin
    private ProofFiles proofFiles = new ProofFiles();

    @Mixin
    private Permission permission = new Permission();

    @Mixin
    private Output output = new Output();

    UpdateCommand(JobReader jobs, UpdatingService updating, Terminal terminal, Cancellation cancellation) {
        this.jobs = jobs;
        this.updating = updating;
        this.terminal = terminal;
        this.cancellation = cancellation;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (apply != (out != null)) {
            throw new InputException("--apply and --out DIR go together: the updated model is written as new files");
        }
        FileJob job = permission.grantedTo(jobs).read(file);
        Destinations destinations = new Destinations(job.inputs());
        output.claim(destinations);
        UpdateRequest request = proofFiles.prepare(job.request(), destinations);
        report.prepare(file, job, destinations);
        vtk.prepare(file, job.model(), destinations);
        if (out != null) {
            job.checkWritable(out);
            for (Path written : job.outputs(out)) {
                destinations.reserve("--out", written);
            }
        }
        job.testWarnings().forEach(terminal::warn);
        job.unusedKeys().forEach(terminal::warn);
        ModelSnapshot model = job.model();
        UpdateResult result = update(job, request);
        output.emit(
                terminal,
                () -> ResultTable.of(result, request, model, MatchTable.brief(job)),
                () -> ResultJson.ofUpdate(result, model, job));
        result.warnings().forEach(terminal::warn);
        proofFiles.write(request, result, terminal);
        report.write(file, job, request, result);
        vtk.write(model, request, result);
        return out == null ? 0 : applyAndWrite(job, result, out);
    }

    private UpdateResult update(Job job, UpdateRequest request) throws InterruptedException {
        try {
            Update update = updating.start(job.host(), request, terminal::show);
            cancellation.watch(update::cancel);
            return update.await();
        } catch (InputException e) {
            throw e.at(file.toString());
        } finally {
            terminal.clearProgress();
        }
    }

    private int applyAndWrite(FileJob job, UpdateResult result, Path folder) {
        if (cancellation.isRequested()) {
            terminal.error("the update was cancelled, so nothing was applied");
            return Faults.FAILURE;
        }
        try {
            updating.apply(job.host(), result);
        } catch (InputException e) {
            throw e.at(file + ": cannot apply the result");
        }
        terminal.note("Wrote the updated model, and a job that goes on from it: " + job.write(folder));
        return 0;
    }
}

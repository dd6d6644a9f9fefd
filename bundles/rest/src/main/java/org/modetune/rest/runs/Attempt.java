package org.modetune.rest.runs;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.modetune.api.Progress;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.StaleRevisionException;
import org.modetune.api.update.Update;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.UpdatingService;
import org.modetune.formats.TextFiles;
import org.modetune.job.CertificateFile;
import org.modetune.job.ResultJson;
import org.modetune.report.InputFile;
import org.modetune.report.Report;
import org.modetune.report.VtkFiles;
import org.modetune.rest.contract.RunDto;
import org.modetune.rest.contract.RunStateDto;
import org.modetune.rest.contract.SettingsDto;
import org.modetune.rest.jobs.JobFiles;
import org.modetune.rest.jobs.OpenJob;
import org.modetune.rest.jobs.StatedSettings;
import org.modetune.rest.store.Json;

/** An update under way, with all that its files are made from. It is dropped when they are written. */
final class Attempt {
    private static final int BUFFER = 1 << 20;

    private final JobFiles files;
    private final OpenJob.Seen seen;
    private final String modelName;
    private final ModelSnapshot model;
    private final UpdateRequest request;
    private final SettingsDto changes;
    private volatile @Nullable Progress progress;
    private volatile long startedNanos;
    private volatile boolean cancelled;
    private volatile @Nullable Update update;

    Attempt(OpenJob job, SettingsDto changes) {
        this.seen = job.look();
        this.files = seen.files().fitting();
        this.modelName = job.model().name();
        this.model = seen.model();
        this.request = Requests.of(files.job(), changes, model);
        this.changes = changes;
    }

    RunDto queued(String id, OpenJob job, OffsetDateTime now) {
        return new RunDto(
                id,
                RunStateDto.QUEUED,
                job.id(),
                job.model().id(),
                modelName,
                seen.revision(),
                StatedSettings.of(request, files.job(), changes),
                now,
                0.0,
                false,
                false,
                false,
                false,
                false);
    }

    CompletionStage<UpdateResult> start(UpdatingService updating) {
        Update started = updating.start(files.job().host(), request, this::note);
        update = started;
        if (cancelled) {
            started.cancel();
        }
        return started.result();
    }

    private void note(Progress latest) {
        if (progress == null) {
            startedNanos = System.nanoTime();
        }
        progress = latest;
    }

    void cancel() {
        cancelled = true;
        Optional.ofNullable(update).ifPresent(Update::cancel);
    }

    boolean isCancelled() {
        return cancelled;
    }

    /** Writes the latest progress into a description of the run. */
    RunDto show(RunDto run) {
        Progress latest = progress;
        if (latest == null) {
            return run.phase("waiting");
        }
        return run.state(RunStateDto.RUNNING)
                .phase(latest.phase())
                .seconds((System.nanoTime() - startedNanos) / 1e9)
                .value(StatedSettings.finite(latest.value()))
                .lowerBound(StatedSettings.finite(latest.lowerBound()));
    }

    /** Returns what writes each of a result's files. */
    Map<RunFile, Consumer<Path>> filesOf(UpdateResult result) {
        // The service takes a snapshot of its own, a moment after ours.
        if (result.revision() != model.revision()) {
            throw new StaleRevisionException(model.revision(), result.revision());
        }
        String asRun = Json.write(seen.withModel(JobText.restated(files.document(), changes, request))
                .tree());
        InputFile settings = InputFile.of(asRun.getBytes(StandardCharsets.UTF_8), "The job file as it was run");
        String report = Report.of(modelName, model, request, result)
                .withInputs(Stream.concat(seen.inputs().stream(), Stream.of(settings))
                        .toList())
                .withWarnings(files.job().testWarnings())
                .toHtml();
        Map<RunFile, Consumer<Path>> writers = new TreeMap<>();
        writers.put(RunFile.RESULT, file -> TextFiles.write(file, ResultJson.ofUpdate(result, model, files.job())));
        writers.put(RunFile.JOB, file -> TextFiles.write(file, asRun));
        writers.put(RunFile.REPORT, file -> TextFiles.write(file, report));
        result.certificate()
                .ifPresent(proof -> writers.put(RunFile.CERTIFICATE, CertificateFile.of(request, proof)::write));
        if (!VtkFiles.names(model).isEmpty()) {
            writers.put(RunFile.VTK, file -> zip(VtkFiles.of(model, request, result), file));
        }
        return writers;
    }

    /** The run's record is written after this file, and vouches for it. */
    private void zip(VtkFiles vtk, Path file) {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(
                Files.newOutputStream(
                        file,
                        StandardOpenOption.CREATE,
                        StandardOpenOption.TRUNCATE_EXISTING,
                        StandardOpenOption.DSYNC),
                BUFFER))) {
            zip.setLevel(Deflater.BEST_SPEED);
            Writer out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
            for (String name : VtkFiles.names(model)) {
                zip.putNextEntry(new ZipEntry(name));
                vtk.write(name, out);
                out.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

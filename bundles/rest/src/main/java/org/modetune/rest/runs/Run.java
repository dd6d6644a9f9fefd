package org.modetune.rest.runs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.modetune.api.update.UpdateResult;
import org.modetune.rest.contract.ProblemDto;
import org.modetune.rest.contract.RunDto;
import org.modetune.rest.contract.RunStateDto;
import org.modetune.rest.contract.StatusDto;
import org.modetune.rest.jobs.OpenModel;
import org.modetune.rest.jobs.StatedSettings;
import org.modetune.rest.store.Json;
import org.modetune.rest.store.Refusal;
import org.modetune.rest.store.Refusal.Kind;
import org.modetune.text.Verdict;
import org.osgi.service.log.Logger;

/** One run. A change is on disk before a client sees it. Changes take the lock, and descriptions need none. */
final class Run {
    private final RunStore store;
    private final Logger log;

    /** It is never changed, only replaced. */
    private volatile RunDto record;

    private volatile @Nullable Attempt attempt;
    private volatile @Nullable UpdateResult applicable;
    private boolean deleted;

    Run(RunDto record, @Nullable Attempt attempt, RunStore store, Logger log) {
        this.record = record;
        this.attempt = attempt;
        this.store = store;
        this.log = log;
    }

    static OffsetDateTime now() {
        return OffsetDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.MILLIS);
    }

    RunDto record() {
        return record;
    }

    boolean hasEnded() {
        return record.getEndedAt() != null;
    }

    private RunDto copy() {
        return Json.MAPPER.convertValue(record, RunDto.class);
    }

    /** Returns the record with the latest progress, if the run is under way. */
    private RunDto latest() {
        Attempt live = attempt;
        RunDto run = copy();
        return live == null || run.getEndedAt() != null ? run : live.show(run);
    }

    RunDto describe(Optional<OpenModel> model) {
        RunDto run = latest();
        boolean isLast = model.filter(open -> open.canRevert(run.getId())).isPresent();
        return run.canApply(run.getState() == RunStateDto.FINISHED
                        && model.filter(open -> open.seemsAt(run.getRevision()))
                                .filter(open -> applicable != null || !open.needsResult())
                                .isPresent())
                .applied(run.getApplied() || isLast)
                .canRevert(isLast);
    }

    void cancel() {
        Optional.ofNullable(attempt).ifPresent(Attempt::cancel);
    }

    /** Keeps a result, or the reason why that failed. */
    synchronized void finish(UpdateResult result, boolean cancelled) {
        Attempt ended = attempt;
        if (ended == null) {
            return;
        }
        try {
            RunDto run = copy().state(cancelled ? RunStateDto.CANCELLED : RunStateDto.FINISHED)
                    .status(StatusDto.valueOf(result.status().name()))
                    .verdict(Verdict.of(result))
                    .value(StatedSettings.finite(OptionalDouble.of(result.value())))
                    .lowerBound(StatedSettings.finite(OptionalDouble.of(result.lowerBound())))
                    .seconds(result.elapsed().toNanos() / 1e9)
                    .hasResult(true)
                    .hasCertificate(result.certificate().isPresent());
            Map<RunFile, Consumer<Path>> files = ended.filesOf(result);
            store.save(run.hasVtk(files.containsKey(RunFile.VTK)).endedAt(now()), files);
            applicable = cancelled ? null : result;
            record = run;
            attempt = null;
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
        }
    }

    void fail(Throwable fault) {
        if (fault instanceof CancellationException) {
            end(RunStateDto.CANCELLED, null);
        } else {
            end(RunStateDto.FAILED, Refusal.of(fault, log).problem());
        }
    }

    /** Ends a run without a result, unless it has ended. */
    synchronized void end(RunStateDto state, @Nullable ProblemDto problem) {
        if (!hasEnded()) {
            note(latest().state(state).phase(null).problem(problem).endedAt(now()));
            attempt = null;
        }
    }

    /** Records what has happened, and so is true even if the disk does not take it. */
    private void note(RunDto run) {
        try {
            store.save(run, Map.of());
        } catch (IOException e) {
            log.error("the state of the run {} cannot be stored: {}", run.getId(), e.getMessage());
        }
        record = run;
    }

    synchronized void apply(Optional<OpenModel> model) throws IOException {
        requirePresent();
        if (record.getState() != RunStateDto.FINISHED) {
            throw Kind.CONFLICT.because("only a finished run can be applied, and this one is " + stateInWords());
        }
        model.orElseThrow(Run::modelGone)
                .apply(record, store.valuesOf(record.getId()), Optional.ofNullable(applicable));
        release();
        note(copy().applied(true));
    }

    synchronized void revert(Optional<OpenModel> model) throws IOException {
        requirePresent();
        if (!describe(model).getApplied()) {
            throw Kind.CONFLICT.because("this run is not applied");
        }
        model.orElseThrow(Run::modelGone).revert(record.getId());
        note(copy().applied(false));
    }

    private static Refusal modelGone() {
        return Kind.CONFLICT.because("this run's model is no longer open");
    }

    /** Frees the memory of the result, which only an apply to an application's model needs. */
    void release() {
        applicable = null;
    }

    boolean holdsResult() {
        return applicable != null;
    }

    InputStream open(RunFile file) throws IOException {
        RunDto run = record;
        if (!run.getHasResult()) {
            throw Kind.CONFLICT.because("the run is " + stateInWords() + ", and has no result");
        }
        if (!RunStore.filesOf(run).contains(file)) {
            throw Kind.CONFLICT.because(
                    file == RunFile.VTK
                            ? "the run has no VTK files: its model has no nodes, or version 1.0 stored it"
                            : "the objective " + run.getSettings().getObjective()
                                    + " has no bound, and so no certificate");
        }
        synchronized (this) {
            requirePresent();
            return Files.newInputStream(store.path(run.getId(), file));
        }
    }

    synchronized void delete() throws IOException {
        requirePresent();
        if (!hasEnded()) {
            throw Kind.CONFLICT.because("the run has not ended: cancel it first");
        }
        store.delete(record.getId());
        deleted = true;
        release();
    }

    private void requirePresent() {
        if (deleted) {
            throw Refusal.missing("run", record.getId());
        }
    }

    private String stateInWords() {
        return latest().getState().name().toLowerCase(Locale.ROOT);
    }
}

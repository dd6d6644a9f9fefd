package org.modetune.rest.runs;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.UpdatingService;
import org.modetune.rest.contract.LimitsDto;
import org.modetune.rest.contract.RunDto;
import org.modetune.rest.contract.RunListDto;
import org.modetune.rest.contract.RunRequestDto;
import org.modetune.rest.contract.RunStateDto;
import org.modetune.rest.contract.SettingsDto;
import org.modetune.rest.jobs.Catalogue;
import org.modetune.rest.jobs.OpenJob;
import org.modetune.rest.jobs.OpenModel;
import org.modetune.rest.store.DataFolder;
import org.modetune.rest.store.Ids;
import org.modetune.rest.store.Refusal;
import org.modetune.rest.store.Refusal.Kind;
import org.osgi.service.log.Logger;

/** All runs, from their submission to their deletion. Thread-safe. */
public final class Runs {
    /** An apply to an application's model needs the whole result in memory. */
    private static final int APPLICABLE = 100;

    private static final int TIME_DIGITS = 12;
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final UpdatingService updating;
    private final Catalogue catalogue;
    private final DataFolder data;
    private final LimitsDto limits;
    private final Logger log;
    private final RunStore store;

    /** An id begins with the time, so this is in the order of submission. */
    private final NavigableMap<String, Run> byId = new ConcurrentSkipListMap<>();

    /** Reports are made here, so that the next update need not wait for them. */
    private final ExecutorService clerk = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "modetune-runs");
        thread.setDaemon(true);
        return thread;
    });

    /** Only the clerk uses it. */
    private final Deque<Run> holdingResults = new ArrayDeque<>();

    private final List<Run> active = new ArrayList<>();
    private long lastMillis;
    private boolean closed;

    /** Reads the stored runs. One that had not ended was cut off. */
    public Runs(UpdatingService updating, Catalogue catalogue, DataFolder data, LimitsDto limits, Logger log)
            throws IOException {
        this.updating = updating;
        this.catalogue = catalogue;
        this.data = data;
        this.limits = limits;
        this.log = log;
        this.store = new RunStore(data, log);
        for (RunDto stored : store.load()) {
            Run run = new Run(stored, null, store, log);
            run.end(RunStateDto.INTERRUPTED, null);
            byId.put(stored.getId(), run);
            lastMillis = Math.max(lastMillis, HexFormat.fromHexDigitsToLong(stored.getId(), 0, TIME_DIGITS));
        }
    }

    public RunDto submit(RunRequestDto request) throws IOException {
        OpenJob job =
                catalogue.findJob(request.getJobId()).orElseThrow(() -> Refusal.unknown("job", request.getJobId()));
        requireRoom();
        Attempt attempt = new Attempt(job, Objects.requireNonNullElseGet(request.getSettings(), SettingsDto::new));
        Run run = admit(job, attempt);
        try {
            attempt.start(updating)
                    .whenComplete((result, fault) -> conclude(run, result, fault, attempt.isCancelled()));
        } catch (RuntimeException | Error e) {
            run.fail(e);
        }
        return describe(run);
    }

    private synchronized void requireRoom() {
        active.removeIf(Run::hasEnded);
        if (closed) {
            throw Kind.BUSY.because("the server is stopping");
        }
        if (active.size() >= limits.getActiveRuns()) {
            throw Kind.BUSY.because(active.size() + " runs are queued or running, which is the limit: try again later");
        }
        if (byId.size() >= limits.getKeptRuns()) {
            throw Kind.FULL.because(byId.size() + " runs are kept, which is the limit: delete some");
        }
        data.requireRoom(1);
    }

    private synchronized Run admit(OpenJob job, Attempt attempt) throws IOException {
        requireRoom();
        lastMillis = Math.max(lastMillis + 1, System.currentTimeMillis());
        String id = HexFormat.of().toHexDigits(lastMillis, TIME_DIGITS) + Ids.random(4);
        RunDto record = attempt.queued(id, job, Run.now());
        store.save(record, Map.of());
        Run run = new Run(record, attempt, store, log);
        active.add(run);
        byId.put(id, run);
        return run;
    }

    private synchronized void conclude(
            Run run, @Nullable UpdateResult result, @Nullable Throwable fault, boolean cancelled) {
        if (closed) {
            return;
        }
        clerk.execute(() -> {
            if (result != null) {
                run.finish(result, cancelled);
                limitResults(run);
            } else if (fault != null) {
                run.fail(fault instanceof CompletionException && fault.getCause() != null ? fault.getCause() : fault);
            }
        });
    }

    private void limitResults(Run newest) {
        holdingResults.add(newest);
        holdingResults.stream()
                .filter(run -> modelOf(run).filter(OpenModel::needsResult).isEmpty())
                .forEach(Run::release);
        holdingResults.removeIf(run -> !run.holdsResult());
        if (holdingResults.size() > APPLICABLE) {
            holdingResults.remove().release();
        }
    }

    public RunListDto list(int limit, @Nullable String cursor) {
        if (cursor != null && !RunStore.ID.matcher(cursor).matches()) {
            throw Kind.BAD_REQUEST.because("\"cursor\" must be the \"next\" of an earlier page");
        }
        List<Run> found = (cursor == null ? byId : byId.headMap(cursor, false))
                .descendingMap().values().stream().limit(limit + 1L).toList();
        return new RunListDto(found.stream().limit(limit).map(this::describe).toList())
                .next(found.size() > limit ? found.get(limit - 1).record().getId() : null);
    }

    public RunDto describe(String id) {
        return describe(get(id));
    }

    public RunDto cancel(String id) {
        Run run = get(id);
        run.cancel();
        return describe(run);
    }

    public RunDto apply(String id) throws IOException {
        Run run = get(id);
        run.apply(modelOf(run));
        return describe(run);
    }

    public RunDto revert(String id) throws IOException {
        Run run = get(id);
        run.revert(modelOf(run));
        return describe(run);
    }

    public InputStream open(String id, RunFile file) throws IOException {
        return get(id).open(file);
    }

    public void delete(String id) throws IOException {
        get(id).delete();
        byId.remove(id);
    }

    public synchronized boolean isRunning(String jobId) {
        return active.stream()
                .anyMatch(run -> !run.hasEnded() && run.record().getJobId().equals(jobId));
    }

    private Run get(String id) {
        return Optional.ofNullable(byId.get(id)).orElseThrow(() -> Refusal.missing("run", id));
    }

    private RunDto describe(Run run) {
        return run.describe(modelOf(run));
    }

    private Optional<OpenModel> modelOf(Run run) {
        return catalogue.findModel(run.record().getModelId());
    }

    /** Stores the results that are in, and ends the other runs as interrupted. */
    public void close() {
        List<Run> unfinished;
        synchronized (this) {
            closed = true;
            unfinished = List.copyOf(active);
        }
        unfinished.forEach(Run::cancel);
        clerk.shutdown();
        try {
            clerk.awaitTermination(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        unfinished.forEach(run -> run.end(RunStateDto.INTERRUPTED, null));
    }
}

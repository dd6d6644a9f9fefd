package org.modetune.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modetune.api.InputException;
import org.modetune.api.Progress;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.Update;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.UpdatingService;
import org.modetune.job.Job;
import org.modetune.text.Lines;
import org.modetune.text.ResultTable;
import org.modetune.text.job.MatchTable;

/** An update that the shell started, and its job. Thread-safe. */
final class Run {
    private final Job job;
    private final UpdateRequest request;
    private final List<String> jobWarnings;
    private final ModelSnapshot model;
    private final Update update;
    private final CountDownLatch ended = new CountDownLatch(1);

    /** Starts to update the host, of which {@code model} is the latest snapshot. */
    Run(UpdatingService updating, HostModel host, ModelSnapshot model, Job job, UpdateRequest request) {
        this.job = job;
        this.request = request;
        this.jobWarnings = Stream.concat(job.testWarnings().stream(), job.unusedKeys().stream())
                .toList();
        this.model = model;
        update = updating.start(host, request);
        CountDownLatch latch = ended;
        update.result().whenComplete((result, fault) -> latch.countDown());
    }

    boolean isRunning() {
        return ended.getCount() > 0;
    }

    void cancel() {
        update.cancel();
    }

    /** Waits for the end, whatever it is. */
    void awaitEnd() throws InterruptedException {
        ended.await();
    }

    /** Waits for the result. */
    UpdateResult result() throws InterruptedException {
        awaitEnd();
        Path file = job.inputs().get(0);
        try {
            UpdateResult result = update.await();
            if (result.revision() != model.revision()) {
                throw new InputException("the model changed while the job was read: update it again");
            }
            return result;
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    /** Returns one word for a list. */
    String state() throws InterruptedException {
        if (isRunning()) {
            return "running";
        }
        try {
            return result().status().toString();
        } catch (CancellationException cancelled) {
            return "cancelled";
        } catch (RuntimeException | OutOfMemoryError failed) {
            return "failed";
        }
    }

    String progress() {
        Progress progress = update.progress();
        return "Running: " + Lines.printable(progress.phase()) + Lines.figuresOf(progress);
    }

    /** Waits for the result, and returns its tables and warnings. */
    String report() throws InterruptedException {
        UpdateResult result = result();
        String warnings = Stream.of(jobWarnings, result.warnings())
                .flatMap(List::stream)
                .map(warning -> "\nwarning: " + Lines.printable(warning))
                .collect(Collectors.joining());
        return (ResultTable.of(result, request, model, MatchTable.brief(job)) + warnings).stripTrailing();
    }
}

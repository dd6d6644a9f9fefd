package org.modetune.shell;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Receipt;
import org.modetune.api.update.UpdateAbortedException;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.UpdatingService;
import org.modetune.formats.Names;
import org.modetune.job.Job;

/** A registered model, with the shell's last update of it and its last apply. Several sessions may use it at once. */
final class Host {
    private final long id;
    private final HostModel model;
    private volatile @Nullable Run run;
    private volatile boolean gone;
    private @Nullable Receipt receipt;
    private @Nullable Run applied;

    /** Takes the model and its service's id. */
    Host(long id, HostModel model) {
        this.id = id;
        this.model = model;
    }

    long id() {
        return id;
    }

    HostModel model() {
        return model;
    }

    String quotedName() {
        return Names.quote(model.name());
    }

    Optional<Run> lastRun() {
        return Optional.ofNullable(run);
    }

    Run run() {
        return lastRun()
                .orElseThrow(
                        () -> new InputException(quotedName() + " has no update yet: start one with modetune:update"));
    }

    boolean isRunning() {
        return lastRun().filter(Run::isRunning).isPresent();
    }

    synchronized Run start(UpdatingService updating, ModelSnapshot snapshot, Job job, UpdateRequest request) {
        requireIdle();
        Run started = new Run(updating, model, snapshot, job, request);
        run = started;
        // Reading a job takes time, in which the model may have gone unnoticed by this update.
        if (gone) {
            started.cancel();
            throw new UpdateAbortedException("its host model was unregistered");
        }
        return started;
    }

    @SuppressWarnings("ReferenceEquality")
    synchronized UpdateResult apply(UpdatingService updating) throws InterruptedException {
        requireIdle();
        Run last = run();
        UpdateResult result = last.result();
        if (last == applied) {
            throw new InputException("the result has been applied to " + quotedName() + " once: update it again");
        }
        receipt = updating.apply(model, result);
        applied = last;
        return result;
    }

    synchronized void revert() {
        if (receipt == null) {
            throw new InputException(quotedName() + " has no apply to revert");
        }
        model.revert(receipt);
        receipt = null;
    }

    /** This takes no lock, since the framework may call it while the model is being applied to. */
    void markGone() {
        gone = true;
    }

    void requireIdle() {
        if (isRunning()) {
            throw new InputException(quotedName() + " is being updated: use modetune:show --wait, or modetune:cancel");
        }
    }
}

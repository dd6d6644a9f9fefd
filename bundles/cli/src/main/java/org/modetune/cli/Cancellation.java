package org.modetune.cli;

import org.jspecify.annotations.Nullable;
import org.modetune.api.update.Update;

/** Carries Ctrl-C from the launcher's thread to the update that is running. */
final class Cancellation {
    private volatile @Nullable Update update;
    private volatile boolean requested;

    void watch(Update running) {
        update = running;
        if (requested) {
            running.cancel();
        }
    }

    /** Cancels the update, and tells whether there was one. */
    boolean request() {
        requested = true;
        Update running = update;
        if (running != null) {
            running.cancel();
        }
        return running != null;
    }

    boolean isRequested() {
        return requested;
    }
}

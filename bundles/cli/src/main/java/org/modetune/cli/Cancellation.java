package org.modetune.cli;

import org.jspecify.annotations.Nullable;

/** Carries Ctrl-C from the launcher's thread to the work that is running. */
final class Cancellation {
    private volatile @Nullable Runnable stop;
    private volatile boolean requested;

    void watch(Runnable stopWork) {
        stop = stopWork;
        if (requested) {
            stopWork.run();
        }
    }

    /** Stops the work, and tells whether there was any. */
    boolean request() {
        requested = true;
        Runnable stopWork = stop;
        if (stopWork != null) {
            stopWork.run();
        }
        return stopWork != null;
    }

    boolean isRequested() {
        return requested;
    }
}

package org.modetune.rest.jobs;

import java.io.IOException;
import java.util.concurrent.Semaphore;
import org.modetune.rest.store.Refusal;

/** Lets few requests read or analyse a model at once, since each may take much memory. Few more may wait. */
public final class Turns {
    private static final int AT_ONCE = 2;
    private static final int WAITING = 30;

    private final Semaphore admitted = new Semaphore(AT_ONCE + WAITING);
    private final Semaphore working = new Semaphore(AT_ONCE, true);

    interface Work<T> {
        T run() throws IOException;
    }

    <T> T take(Work<T> work) throws IOException {
        if (!admitted.tryAcquire()) {
            throw Refusal.Kind.BUSY.because("too many models are being read or analysed: try again soon");
        }
        working.acquireUninterruptibly();
        try {
            return work.run();
        } finally {
            working.release();
            admitted.release();
        }
    }
}

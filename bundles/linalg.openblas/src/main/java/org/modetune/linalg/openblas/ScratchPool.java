package org.modetune.linalg.openblas;

import java.util.Arrays;
import java.util.concurrent.locks.ReentrantLock;

/** Off-heap scratch space for concurrent calls. It holds on to no thread, and to no memory once closed. */
final class ScratchPool implements AutoCloseable {
    /** OpenBLAS has at least 50 buffers of its own, and warns on the console when more calls run at once. */
    private static final int CONCURRENT_CALLS = 48;

    /** A call that needs more than this runs so long that allocating anew costs nothing. */
    private static final long KEPT_BYTES = 32L << 20;

    private final Scratch[] slots = new Scratch[CONCURRENT_CALLS];
    private volatile boolean closed;

    ScratchPool() {
        Arrays.setAll(slots, index -> new Scratch());
    }

    /** Prefers the space that this thread used last, which is still in its core's cache. Waits if all are in use. */
    Scratch borrow() {
        int thread = System.identityHashCode(Thread.currentThread());
        for (Scratch slot : slots) {
            if (slot.lastUser == thread && slot.lock.tryLock()) {
                return slot;
            }
        }
        for (Scratch slot : slots) {
            if (slot.lock.tryLock()) {
                slot.lastUser = thread;
                return slot;
            }
        }
        return slots[Math.floorMod(thread, slots.length)].await();
    }

    long bytes() {
        long sum = 0;
        for (Scratch slot : slots) {
            try (Scratch held = slot.await()) {
                sum += held.bytes();
            }
        }
        return sum;
    }

    /** Waits for the calls in progress. Later ones free their space as they end. */
    @Override
    public void close() {
        closed = true;
        for (Scratch slot : slots) {
            slot.await().close();
        }
    }

    /** Room for three operands. Closing gives it back. */
    final class Scratch implements AutoCloseable {
        final Region first = new Region();
        final Region second = new Region();
        final Region third = new Region();
        private final ReentrantLock lock = new ReentrantLock();

        /** Only a hint, and so read without the lock. */
        private int lastUser;

        private Scratch await() {
            lock.lock();
            return this;
        }

        private long bytes() {
            return first.bytes() + second.bytes() + third.bytes();
        }

        @Override
        public void close() {
            try {
                if (closed || bytes() > KEPT_BYTES) {
                    first.free();
                    second.free();
                    third.free();
                }
            } finally {
                lock.unlock();
            }
        }
    }
}

package org.modetune.linalg;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * What one computation may use: kernels, threads and memory, until it is told to stop.
 *
 * <p>It belongs to the thread that drives the computation. Closing it ends its other threads. Results do not depend on
 * the number of threads.
 */
public final class Compute implements AutoCloseable {
    /** Below this many operations, handing work to another thread costs more than it saves. */
    private static final double PARALLEL_WORK = 2e4;

    private final DenseKernels kernels;
    private final Workers workers;
    private final long memoryLimit;
    private final BooleanSupplier stop;

    /** One of several independent pieces of work. */
    @FunctionalInterface
    public interface Task {
        /** Does piece {@code index} as {@code worker}, a number below {@link #threads} that may select scratch space. */
        void run(int index, int worker);
    }

    private Compute(DenseKernels kernels, Workers workers, long memoryLimit, BooleanSupplier stop) {
        this.kernels = kernels;
        this.workers = workers;
        this.memoryLimit = memoryLimit;
        this.stop = stop;
    }

    /** Returns a computation on {@code threads} threads, the caller's included, and three quarters of the heap. */
    public static Compute on(DenseKernels kernels, int threads) {
        return new Compute(kernels, new Workers(threads), Runtime.getRuntime().maxMemory() / 4 * 3, () -> false);
    }

    /** Returns a view, on the same threads, that refuses what needs more than {@code bytes}. */
    public Compute withMemoryLimit(long bytes) {
        return new Compute(kernels, workers, bytes, stop);
    }

    /** Returns a view, on the same threads, that stops once {@code stop} is true. It is asked often, by any thread. */
    public Compute until(BooleanSupplier stop) {
        return new Compute(kernels, workers, memoryLimit, stop);
    }

    public DenseKernels kernels() {
        return kernels;
    }

    public int threads() {
        return workers.count();
    }

    public long memoryLimit() {
        return memoryLimit;
    }

    /** Throws a {@link TooLargeException} about {@code what} if that many numbers do not fit. */
    public void requireRoom(double numbers, String what) {
        if (numbers * Double.BYTES > memoryLimit) {
            throw new TooLargeException(what, numbers * Double.BYTES, (double) memoryLimit);
        }
    }

    public boolean shouldStop() {
        return stop.getAsBoolean();
    }

    /** Throws a {@link CancellationException} if the computation should stop. */
    public void checkpoint() {
        if (shouldStop()) {
            throw new CancellationException("the computation was stopped");
        }
    }

    /**
     * Runs pieces 0 to {@code count − 1}, starting them in that order, and returns when all have ended. A call from
     * inside a task runs on that task's thread, as worker 0.
     *
     * @param work a rough count of the arithmetic operations in all pieces
     */
    public void forEach(int count, double work, Task task) {
        if (count < 2 || work < PARALLEL_WORK || !workers.tryRun(count, task)) {
            for (int index = 0; index < count; index++) {
                task.run(index, 0);
            }
        }
    }

    @Override
    public void close() {
        workers.close();
    }
}

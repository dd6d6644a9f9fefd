package org.modetune.updating.engine;

import java.util.Optional;
import java.util.function.Function;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.linalg.Compute;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.TooLargeException;

/** Model updating without a framework. Immutable: each {@code with} method returns a changed copy. */
public final class Engine {
    private final DenseKernels kernels;
    private final Optional<GlobalSolver> solver;
    private final int threads;
    private final long memoryLimit;

    private Engine(DenseKernels kernels, Optional<GlobalSolver> solver, int threads, long memoryLimit) {
        this.kernels = kernels;
        this.solver = solver;
        this.threads = threads;
        this.memoryLimit = memoryLimit;
    }

    /** Returns an engine that proves nothing, and gives each call all cores and three quarters of the heap. */
    public static Engine on(DenseKernels kernels) {
        Runtime runtime = Runtime.getRuntime();
        return new Engine(kernels, Optional.empty(), runtime.availableProcessors(), runtime.maxMemory() / 4 * 3);
    }

    /** Returns an engine that proves its bounds with a solver. */
    public Engine withSolver(GlobalSolver newSolver) {
        return new Engine(kernels, Optional.of(newSolver), threads, memoryLimit);
    }

    /** Sets the threads, and the bytes for large arrays, that each call may use. */
    public Engine withResources(int threadCount, long bytes) {
        if (threadCount < 1 || bytes < 1) {
            throw new InputException("an engine needs at least one thread and some memory");
        }
        return new Engine(kernels, solver, threadCount, bytes);
    }

    /** Returns the model for any number of tests. Nothing is computed until the first needs it. */
    public PreparedModel prepare(ModelSnapshot model) {
        return new PreparedModel(this, model);
    }

    Optional<GlobalSolver> solver() {
        return solver;
    }

    <T> T computed(Function<Compute, T> work) {
        try (Compute compute = Compute.on(kernels, threads)) {
            return work.apply(compute.withMemoryLimit(memoryLimit));
        } catch (TooLargeException tooLarge) {
            throw new InputException("the model is too large: " + tooLarge.getMessage(), tooLarge);
        }
    }
}

package org.modetune.updating;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.modetune.api.Progress;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.update.Update;
import org.modetune.api.update.UpdateAbortedException;
import org.modetune.api.update.UpdateResult;

/** An update that waits, runs or has ended, seen by its caller as an {@link Update} and by its work as a monitor. */
final class RunningUpdate implements Update, GlobalSolver.Monitor {
    private final Consumer<Progress> listener;
    private final CompletableFuture<UpdateResult> result = new CompletableFuture<>();

    /** Taken by whoever comes first: the thread that runs it, or a cancel. */
    private final AtomicReference<@Nullable Function<RunningUpdate, UpdateResult>> work;

    /** The services without which it cannot go on. Forgotten at the end, so that a kept handle pins no bundle. */
    private final List<Object> services = new CopyOnWriteArrayList<>();

    private volatile Progress progress = new Progress("waiting", OptionalDouble.empty(), OptionalDouble.empty());
    private volatile boolean cancelled;

    RunningUpdate(Function<RunningUpdate, UpdateResult> work, Consumer<Progress> listener) {
        this.work = new AtomicReference<>(work);
        this.listener = listener;
    }

    void run() {
        Function<RunningUpdate, UpdateResult> taken = work.getAndSet(null);
        try {
            if (taken != null) {
                result.complete(taken.apply(this));
            }
        } catch (RuntimeException | Error failure) {
            result.completeExceptionally(failure);
        } finally {
            services.clear();
        }
    }

    void dependOn(Object service) {
        services.add(service);
    }

    @SuppressWarnings("ReferenceEquality") // Two equal hosts are still two services.
    boolean dependsOn(Object service) {
        return services.stream().anyMatch(needed -> needed == service);
    }

    /** Ends it at once without a result. Its thread stops at its next checkpoint. */
    void abort(String reason) {
        result.completeExceptionally(new UpdateAbortedException(reason));
        cancel();
    }

    @Override
    public CompletionStage<UpdateResult> result() {
        return result.minimalCompletionStage();
    }

    @Override
    public UpdateResult await() throws InterruptedException {
        try {
            return result.get();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        }
    }

    @Override
    public Progress progress() {
        return progress;
    }

    @Override
    public void cancel() {
        cancelled = true;
        if (work.getAndSet(null) != null) {
            result.completeExceptionally(new CancellationException("the update was cancelled before it began"));
        }
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public void report(Progress latest) {
        progress = latest;
        listener.accept(latest);
    }
}

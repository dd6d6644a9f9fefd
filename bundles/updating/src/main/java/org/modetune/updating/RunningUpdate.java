package org.modetune.updating;

import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.modetune.api.Progress;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.update.Update;
import org.modetune.api.update.UpdateResult;

/** An update's thread, seen by its caller as an {@link Update} and by its work as a monitor. */
final class RunningUpdate implements Update, GlobalSolver.Monitor {
    private final Consumer<Progress> listener;
    private final CompletableFuture<UpdateResult> result = new CompletableFuture<>();
    private volatile Progress progress = new Progress("starting", OptionalDouble.empty(), OptionalDouble.empty());
    private volatile boolean cancelled;

    RunningUpdate(Consumer<Progress> listener) {
        this.listener = listener;
    }

    void start(Supplier<UpdateResult> work) {
        Thread thread = new Thread(
                () -> {
                    try {
                        result.complete(work.get());
                    } catch (RuntimeException | Error failure) {
                        result.completeExceptionally(failure);
                    }
                },
                "modetune-update");
        thread.setDaemon(true);
        thread.start();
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

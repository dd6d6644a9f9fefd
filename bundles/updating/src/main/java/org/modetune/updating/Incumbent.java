package org.modetune.updating;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.Progress;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.update.Milestone;

/** The best point and bound of an update so far. It reports each improvement, and owns the update's clock. */
final class Incumbent {
    private static final Duration MOMENT = Duration.ofMillis(400);

    private final GlobalSolver.Monitor monitor;
    private final Duration timeLimit;
    private final long started = System.nanoTime();
    private @Nullable Fit best;
    private OptionalDouble bound = OptionalDouble.empty();
    private double reducedBound;
    private final History history = new History();
    private String phase = "starting";
    /** Until when, on the elapsed time, a stop is put off. */
    private volatile Duration grace = Duration.ZERO;

    Incumbent(GlobalSolver.Monitor monitor, Duration timeLimit) {
        this.monitor = monitor;
        this.timeLimit = timeLimit;
    }

    void enter(String newPhase) {
        phase = newPhase;
        if (best != null) {
            history.note(now(Math.max(0, bound.orElse(0)), reducedBound));
        }
        monitor.report(
                new Progress(phase, best == null ? OptionalDouble.empty() : OptionalDouble.of(best.value()), bound));
    }

    void offer(Fit fit) {
        if (!Double.isFinite(fit.value())) {
            throw new InputException("the model's numbers overflow: check its units and the measured frequencies");
        }
        if (best == null || fit.value() < best.value()) {
            best = fit;
            enter(phase);
        }
    }

    Fit best() {
        return Objects.requireNonNull(best);
    }

    /** Returns the solver's view of this update. Its bounds are shown only if they hold for the full problem. */
    GlobalSolver.Monitor forSolver(boolean fullOrder) {
        return new GlobalSolver.Monitor() {
            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }

            @Override
            public void report(Progress progress) {
                if (fullOrder) {
                    bound = progress.lowerBound();
                } else {
                    reducedBound = Math.max(0, progress.lowerBound().orElse(0));
                }
                enter(progress.phase());
            }
        };
    }

    /** Returns the course so far, which ends now with the bounds that were checked. */
    List<Milestone> history(double lowerBound, double reducedLowerBound) {
        return history.endingWith(now(lowerBound, reducedLowerBound));
    }

    private Milestone now(double lowerBound, double reducedLowerBound) {
        return new Milestone(elapsed(), best().value(), lowerBound, reducedLowerBound);
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - started);
    }

    Duration remaining() {
        return timeLimit.minus(elapsed());
    }

    boolean isCancelled() {
        return monitor.isCancelled();
    }

    /** Tells whether to stop. The time limit counts only once there is a point to return. */
    boolean shouldStop() {
        return (isCancelled() || (best != null && remaining().isNegative()))
                && elapsed().compareTo(grace) >= 0;
    }

    /** Does a short piece of work whose result must not be lost to a stop. */
    <T> T uninterrupted(Supplier<T> work) {
        return within(ChronoUnit.FOREVER.getDuration(), work);
    }

    /** Does work that a result can do without. After a stop it gets a moment, and no more. */
    <T> Optional<T> ifQuick(Supplier<T> work) {
        try {
            return Optional.of(within(elapsed().plus(MOMENT), work));
        } catch (CancellationException stopped) {
            return Optional.empty();
        }
    }

    private <T> T within(Duration end, Supplier<T> work) {
        grace = end;
        try {
            return work.get();
        } finally {
            grace = Duration.ZERO;
        }
    }
}

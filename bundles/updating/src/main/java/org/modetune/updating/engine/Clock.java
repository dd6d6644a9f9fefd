package org.modetune.updating.engine;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.modetune.api.InputException;
import org.modetune.api.Progress;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.update.Milestone;
import org.modetune.api.update.Reduction;
import org.modetune.updating.proof.Evidence;
import org.modetune.updating.search.Watch;
import org.modetune.updating.words.Names;

/** An update's time, and the course of its value and bounds as the stages announce them. Thread-safe. */
final class Clock implements Watch {
    /** What work that a result can do without gets after a stop. */
    private static final Duration MOMENT = Duration.ofMillis(400);

    /** The first point always gets this long, so that a small model has a result however short the limit is. */
    private static final Duration FIRST_POINT = Duration.ofSeconds(2);

    private final GlobalSolver.Monitor monitor;
    private final Duration timeLimit;
    private final LongSupplier nanoTime;
    private final long started;
    private final History history = new History();
    private volatile boolean hasPoint;
    private String phase = "starting";
    private OptionalDouble value = OptionalDouble.empty();
    private OptionalDouble bound = OptionalDouble.empty();
    private double reducedBound;

    Clock(GlobalSolver.Monitor monitor, Duration timeLimit, LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
        started = nanoTime.getAsLong();
        this.monitor = monitor;
        this.timeLimit = timeLimit;
    }

    @Override
    public synchronized void enter(String newPhase) {
        phase = newPhase;
        value.ifPresent(best -> history.note(new Milestone(elapsed(), best, bound.orElse(0), reducedBound)));
        monitor.report(new Progress(phase, value, bound));
    }

    @Override
    public synchronized void found(double newValue) {
        if (value.isEmpty() || newValue < value.getAsDouble()) {
            value = OptionalDouble.of(newValue);
            enter(phase);
        }
    }

    @Override
    public synchronized void bounded(double lowerBound) {
        bound = OptionalDouble.of(lowerBound);
    }

    @Override
    public synchronized void boundedReduced(double lowerBound) {
        reducedBound = lowerBound;
    }

    @Override
    public Duration elapsed() {
        return Duration.ofNanos(nanoTime.getAsLong() - started);
    }

    @Override
    public Duration remaining() {
        return timeLimit.minus(elapsed());
    }

    @Override
    public boolean isCancelled() {
        return monitor.isCancelled();
    }

    boolean shouldStop() {
        return isCancelled()
                || (remaining().isNegative() && (hasPoint || elapsed().compareTo(FIRST_POINT) > 0));
    }

    /** Does the work that leads to the first point. If time runs out in it, there is no result to return. */
    <T> T beforeFirstPoint(Supplier<T> work) {
        try {
            T opening = work.get();
            hasPoint = true;
            return opening;
        } catch (CancellationException stopped) {
            if (isCancelled() || !shouldStop()) {
                throw stopped;
            }
            throw new InputException(
                    "the time limit of " + Names.seconds(timeLimit) + " ran out while " + phase()
                            + ", before there was a first point: raise solver.timeLimit",
                    stopped);
        }
    }

    private synchronized String phase() {
        return phase;
    }

    /** Returns a test like {@link #shouldStop} that is false for a moment from now. */
    BooleanSupplier stopAfterAMoment() {
        Duration end = elapsed().plus(MOMENT);
        return () -> shouldStop() && elapsed().compareTo(end) >= 0;
    }

    /** Returns the course so far, which ends now with the bounds that were checked. */
    synchronized List<Milestone> history(Evidence evidence) {
        return history.endingWith(new Milestone(
                elapsed(),
                evidence.best().value(),
                evidence.lowerBound(),
                evidence.reduction().map(Reduction::lowerBound).orElse(0.0)));
    }
}

package org.modetune.updating.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.modetune.api.InputException;
import org.modetune.api.Progress;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.update.Milestone;
import org.modetune.updating.proof.Evidence;
import org.modetune.updating.search.Watch;
import org.modetune.updating.words.Names;

/** An update's time, and the course of its value and bound as the stages announce them. Thread-safe. */
final class Clock implements Watch {
    /** What work that a result can do without gets after a stop. */
    private static final Duration MOMENT = Duration.ofMillis(400);

    /** The first point always gets this long, so that a small model has a result however short the limit is. */
    private static final Duration FIRST_POINT = Duration.ofSeconds(2);

    private final GlobalSolver.Monitor monitor;
    private final Duration timeLimit;
    private final LongSupplier nanoTime;
    private final long started;

    /** Listeners are promised the update's own thread, so what other threads announce waits for that one's next word. */
    private final Thread owner = Thread.currentThread();

    private final List<Milestone> history = new ArrayList<>();
    private volatile boolean hasPoint;
    private String phase = "starting";
    private OptionalDouble value = OptionalDouble.empty();
    private OptionalDouble bound = OptionalDouble.empty();

    Clock(GlobalSolver.Monitor monitor, Duration timeLimit, LongSupplier nanoTime) {
        this.monitor = monitor;
        this.timeLimit = timeLimit;
        this.nanoTime = nanoTime;
        started = nanoTime.getAsLong();
    }

    @Override
    public void enter(String newPhase) {
        synchronized (this) {
            phase = newPhase;
        }
        report();
    }

    @Override
    public void found(double newValue) {
        hasPoint = true;
        synchronized (this) {
            if (value.isPresent() && !(newValue < value.getAsDouble())) {
                return;
            }
            value = OptionalDouble.of(newValue);
            note();
        }
        report();
    }

    @Override
    public synchronized void bounded(double lowerBound) {
        if (lowerBound > bound.orElse(0)) {
            bound = OptionalDouble.of(lowerBound);
            note();
        }
    }

    /** Begins the course anew, for an objective whose values cannot be compared with the earlier ones. */
    synchronized void forgetValues() {
        value = OptionalDouble.empty();
        history.clear();
    }

    private void note() {
        history.add(new Milestone(elapsed(), value.orElseThrow(), bound.orElse(0), 0));
    }

    private void report() {
        if (Thread.currentThread().equals(owner)) {
            monitor.report(progress());
        }
    }

    private synchronized Progress progress() {
        return new Progress(phase, value, bound);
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

    /** Does work that leads to the first point. If time runs out in it, there is no result to return. */
    <T> T beforeFirstPoint(Supplier<T> work) {
        try {
            return work.get();
        } catch (CancellationException stopped) {
            if (isCancelled() || !shouldStop()) {
                throw stopped;
            }
            throw new InputException(
                    "the time limit of " + Names.seconds(timeLimit) + " ran out while "
                            + progress().phase() + ", before there was a first point: raise solver.timeLimit",
                    stopped);
        }
    }

    /** Returns a test like {@link #shouldStop} that is false for a moment from now. */
    BooleanSupplier stopAfterAMoment() {
        Duration end = elapsed().plus(MOMENT);
        return () -> shouldStop() && elapsed().compareTo(end) >= 0;
    }

    /** Returns the course so far, which ends now with the result's own figures. No bound on the way exceeds the last. */
    synchronized List<Milestone> history(Evidence evidence) {
        double last = evidence.lowerBound();
        return Stream.concat(
                        history.stream()
                                .map(moment -> new Milestone(
                                        moment.elapsed(), moment.value(), Math.min(moment.lowerBound(), last), 0)),
                        Stream.of(new Milestone(elapsed(), evidence.best().value(), last, 0)))
                .toList();
    }
}

package org.modetune.api.solver;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.modetune.api.InputException;
import org.modetune.api.Vector;

/** How a {@link GlobalSolver} should work. Immutable: each {@code with} method returns a changed copy. */
public final class SolverSettings {
    // Set only on a fresh copy, before a caller sees it.
    private Relaxation relaxation = Relaxation.AUTO;
    private int order;
    private Optional<Vector> start = Optional.empty();
    private double relativeGap = 1e-4;
    private double absoluteGap;
    private Duration timeLimit = Duration.ofSeconds(60);
    private int threads = Runtime.getRuntime().availableProcessors();
    private long memoryLimit = Runtime.getRuntime().maxMemory() / 4 * 3;
    private boolean export;
    private OptionalDouble goal = OptionalDouble.empty();

    private SolverSettings() {}

    /** Returns settings for a relative gap of 1e-4 within a minute, on all cores and three quarters of the heap. */
    public static SolverSettings defaults() {
        return new SolverSettings();
    }

    public Relaxation relaxation() {
        return relaxation;
    }

    public SolverSettings withRelaxation(Relaxation value) {
        return with(copy -> copy.relaxation = value);
    }

    /** Returns the highest degree in a dense relaxation's basis. The problem's own degree raises it where needed. */
    public int order() {
        return order;
    }

    public SolverSettings withOrder(int value) {
        return with(copy -> copy.order = value);
    }

    /** Returns the best point known, which the solver sets out to prove. */
    public Optional<Vector> start() {
        return start;
    }

    public SolverSettings withStart(Vector point) {
        return with(copy -> copy.start = Optional.of(point));
    }

    /** Tells whether a bound is close enough to a value for the solver to stop. */
    public boolean isClosed(double value, double lowerBound) {
        return Double.isFinite(value) && value - lowerBound <= Math.max(relativeGap * Math.abs(value), absoluteGap);
    }

    /** Sets the gaps of which either is close enough. */
    public SolverSettings withGap(double relative, double absolute) {
        return with(copy -> {
            copy.relativeGap = relative;
            copy.absoluteGap = absolute;
        });
    }

    public Duration timeLimit() {
        return timeLimit;
    }

    public SolverSettings withTimeLimit(Duration value) {
        return with(copy -> copy.timeLimit = value);
    }

    public int threads() {
        return threads;
    }

    /** Returns the bytes that the solver may use. */
    public long memoryLimit() {
        return memoryLimit;
    }

    public SolverSettings withResources(int threadCount, long bytes) {
        if (threadCount < 1 || bytes < 1) {
            throw new InputException("a solver needs at least one thread and some memory");
        }
        return with(copy -> {
            copy.threads = threadCount;
            copy.memoryLimit = bytes;
        });
    }

    /** Tells whether the solution should carry its relaxation in the SDPA format. */
    public boolean export() {
        return export;
    }

    public SolverSettings withExport(boolean value) {
        return with(copy -> copy.export = value);
    }

    /** Returns the bound that is enough for the caller, if it has named one. */
    public OptionalDouble goal() {
        return goal;
    }

    /**
     * Asks for no more than a bound, by a caller that would rather change the problem than wait. A solver may stop as soon
     * as it has proved that bound, and may return after its cheapest relaxation without looking for a better point.
     */
    public SolverSettings withGoal(double lowerBound) {
        return with(copy -> copy.goal = OptionalDouble.of(lowerBound));
    }

    private SolverSettings with(Consumer<SolverSettings> change) {
        SolverSettings copy = new SolverSettings();
        copy.relaxation = relaxation;
        copy.order = order;
        copy.start = start;
        copy.relativeGap = relativeGap;
        copy.absoluteGap = absoluteGap;
        copy.timeLimit = timeLimit;
        copy.threads = threads;
        copy.memoryLimit = memoryLimit;
        copy.export = export;
        copy.goal = goal;
        change.accept(copy);
        return copy;
    }
}

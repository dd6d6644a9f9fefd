package org.modetune.sdp;

import java.util.OptionalDouble;

/** How the solver works, and when it stops. Immutable. */
public final class SdpSettings {
    private final double tolerance;
    private final int iterationLimit;
    private final boolean exactDual;

    private final OptionalDouble goal;

    private SdpSettings(double tolerance, int iterationLimit, boolean exactDual, OptionalDouble goal) {
        if (!(tolerance > 0 && tolerance < 1) || iterationLimit < 0) {
            throw new IllegalArgumentException("the tolerance must lie between 0 and 1, and the limit not below 0");
        }
        this.tolerance = tolerance;
        this.iterationLimit = iterationLimit;
        this.exactDual = exactDual;
        this.goal = goal;
    }

    /** Returns a tolerance of 1e-8 and a limit of 150 iterations. */
    public static SdpSettings defaults() {
        return new SdpSettings(1e-8, 150, false, OptionalDouble.empty());
    }

    /** Returns the largest {@link SdpSolution#error} of an optimal solution. */
    public double tolerance() {
        return tolerance;
    }

    public SdpSettings withTolerance(double newTolerance) {
        return new SdpSettings(newTolerance, iterationLimit, exactDual, goal);
    }

    public int iterationLimit() {
        return iterationLimit;
    }

    public SdpSettings withIterationLimit(int newLimit) {
        return new SdpSettings(tolerance, newLimit, exactDual, goal);
    }

    public boolean exactDual() {
        return exactDual;
    }

    /**
     * Asks for the form in which Y meets its equalities to rounding, however ill-conditioned the problem, even if that
     * form is the slower. It exists if each equality has an entry of Y to itself, as in moment relaxations.
     */
    public SdpSettings withExactDual(boolean wanted) {
        return new SdpSettings(tolerance, iterationLimit, wanted, goal);
    }

    public OptionalDouble goal() {
        return goal;
    }

    /**
     * Asks only whether the optimum reaches a value. The solver ends as {@link SdpStatus#STOPPED} at the first feasible Y
     * whose objective does, or once it is clear that none can, and by about how much.
     */
    public SdpSettings withGoal(double dualObjective) {
        return new SdpSettings(tolerance, iterationLimit, exactDual, OptionalDouble.of(dualObjective));
    }
}

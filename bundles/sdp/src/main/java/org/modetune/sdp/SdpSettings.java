package org.modetune.sdp;

/** When the solver stops. Immutable. */
public final class SdpSettings {
    private final double tolerance;
    private final int iterationLimit;

    private SdpSettings(double tolerance, int iterationLimit) {
        if (!(tolerance > 0 && tolerance < 1) || iterationLimit < 0) {
            throw new IllegalArgumentException("the tolerance must lie between 0 and 1, and the limit not below 0");
        }
        this.tolerance = tolerance;
        this.iterationLimit = iterationLimit;
    }

    /** Returns a tolerance of 1e-8 and a limit of 150 iterations. */
    public static SdpSettings defaults() {
        return new SdpSettings(1e-8, 150);
    }

    /** Returns the largest {@link SdpSolution#error} of an optimal solution. */
    public double tolerance() {
        return tolerance;
    }

    public SdpSettings withTolerance(double newTolerance) {
        return new SdpSettings(newTolerance, iterationLimit);
    }

    public int iterationLimit() {
        return iterationLimit;
    }

    public SdpSettings withIterationLimit(int newLimit) {
        return new SdpSettings(tolerance, newLimit);
    }
}

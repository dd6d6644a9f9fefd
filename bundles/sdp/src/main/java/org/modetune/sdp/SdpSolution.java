package org.modetune.sdp;

/** The point at which the solver stopped. Immutable. */
public final class SdpSolution {
    private final SdpStatus status;
    private final Iterate point;
    private final Residuals residuals;
    private final int iterations;

    SdpSolution(SdpStatus status, Iterate point, Residuals residuals, int iterations) {
        this.status = status;
        this.point = point;
        this.residuals = residuals;
        this.iterations = iterations;
    }

    public SdpStatus status() {
        return status;
    }

    /** Returns cᵀx. */
    public double objective() {
        return residuals.primalObjective;
    }

    /** Returns F₀ • Y. */
    public double dualObjective() {
        return residuals.dualObjective;
    }

    /**
     * Returns the largest of ‖Σ Fᵢxᵢ − F₀ − X‖ / (1 + ‖F₀‖), ‖(Fᵢ • Y − cᵢ)‖ / (1 + ‖c‖) and the gap, relative to
     * 1 + |cᵀx| + |F₀ • Y|, for the problem as given. The gap is the larger of X • Y and |cᵀx − F₀ • Y|.
     */
    public double error() {
        return residuals.error();
    }

    public int iterations() {
        return iterations;
    }

    /** Returns x. */
    public double[] variables() {
        return point.x.clone();
    }

    /** Returns one block of X, row after row. */
    public double[] primalMatrix(int block) {
        return point.primal[block].clone();
    }

    /** Returns one block of Y, row after row. */
    public double[] dualMatrix(int block) {
        return point.dual[block].clone();
    }
}

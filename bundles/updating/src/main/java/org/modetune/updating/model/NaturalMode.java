package org.modetune.updating.model;

/** A mode of a model. */
public final class NaturalMode {
    private final double eigenvalue;
    private final double[] shape;

    public NaturalMode(double eigenvalue, double[] shape) {
        this.eigenvalue = eigenvalue;
        this.shape = shape;
    }

    /** Returns the frequency for an eigenvalue. That of a rigid-body mode may be just below 0, and gives 0. */
    public static double hertz(double eigenvalue) {
        return Math.sqrt(Math.max(0, eigenvalue)) / (2 * Math.PI);
    }

    /** Returns λ = ω². */
    public double eigenvalue() {
        return eigenvalue;
    }

    /** Returns the shape at all DOFs, scaled to unit modal mass. The caller must not change it. */
    public double[] shape() {
        return shape;
    }

    public double frequencyHz() {
        return hertz(eigenvalue);
    }
}

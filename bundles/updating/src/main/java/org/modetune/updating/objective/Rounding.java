package org.modetune.updating.objective;

/** Decides when a misfit is zero to rounding. The test compares like with like, so it does not depend on units. */
public final class Rounding {
    /** The relative error of computed mode shapes that have been through a text file. */
    private static final double DATA_ERROR = 1e-12;

    /** Data that agree with a model to the digits of a printed table are exact, beside any error level that a test has. */
    private static final double TABLE_ERROR = 1e-9;

    /** The relative error of a matrix entry that has been assembled from a few elements. */
    private static final double ENTRY_ERROR = 1e-15;

    /** However stiff a link is, a residual above this share of the inertia forces is real. */
    private static final double LARGEST_SHARE = 1e-6;

    /** However small the stated errors are, a weighted misfit above this is real. */
    public static final double LARGEST_CHI_SQUARE = 1e-6;

    /** A value within this factor of its rounding level has only four digits left. */
    static final double NEARLY_ZERO = 1e8;

    private Rounding() {}

    /** Returns the level for a squared residual, given the squared sizes of the terms that cancel in it and of inertia. */
    public static double level(double cancelling, double inertia) {
        return Math.min(DATA_ERROR * DATA_ERROR * cancelling, LARGEST_SHARE * LARGEST_SHARE * inertia);
    }

    /** Returns the relative error of a strain energy whose terms are larger than their sum by the given factor. */
    static double accuracy(double cancellation) {
        return Math.max(TABLE_ERROR, Math.min(ENTRY_ERROR * cancellation, LARGEST_SHARE / 10));
    }
}

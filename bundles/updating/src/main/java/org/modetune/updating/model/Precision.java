package org.modetune.updating.model;

import org.modetune.linalg.Compute;
import org.modetune.linalg.SparseMatrix;
import org.modetune.updating.numerics.extended.Ball;
import org.modetune.updating.numerics.extended.Products;

/**
 * The arithmetic in which a stiffness matrix is factored and multiplied.
 *
 * <p>A stiff link or a fine mesh makes a low mode's strain energy the small difference of large terms. Double precision
 * then loses as many digits as cancel, and extended precision only half as many.
 */
public enum Precision {
    DOUBLE,
    EXTENDED;

    /** With more cancellation, frequencies and objectives would be wrong in the eighth digit, which a proof notices. */
    private static final double TOLERABLE_CANCELLATION = 1e8;

    /** A factorisation of so many operations takes a few seconds in extended precision. */
    private static final double AFFORDABLE_OPERATIONS = 4e9;

    /** Chooses for a structure in whose strain energies the terms are larger than their sum by the given factor. */
    public static Precision of(Structure structure, double cancellation, Compute compute) {
        return cancellation > TOLERABLE_CANCELLATION
                        && structure.pattern(compute).operationCount() <= AFFORDABLE_OPERATIONS
                ? EXTENDED
                : DOUBLE;
    }

    public double[] times(SparseMatrix matrix, double[] x) {
        return this == DOUBLE ? matrix.times(x) : Products.compensated(matrix, x);
    }

    /** Returns about the relative error of a strain energy in which so much cancels. */
    public double errorAt(double cancellation) {
        return Ball.ROUNDOFF * (this == DOUBLE ? cancellation : Math.sqrt(cancellation));
    }
}

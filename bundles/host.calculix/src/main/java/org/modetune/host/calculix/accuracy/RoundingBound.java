package org.modetune.host.calculix.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.linalg.CholeskyPattern;
import org.modetune.linalg.Compute;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.SparseCholesky;
import org.modetune.linalg.SparseMatrix;

/** Two ways to show that the rounding of a printed stiffness matrix moves no frequency by more than 0.02%. */
final class RoundingBound {
    /** Half a unit in the 14th digit, and as much again for the correction by {@link Rounding}. */
    static final double ENTRY_ERROR = 1e-13;

    private static final double EIGENVALUE_ERROR = 4e-4;

    private RoundingBound() {}

    /**
     * Shows it for all modes of a supported model, by one factorisation. Let D be the diagonal matrix of the rows'
     * absolute sums. Entries with a relative error ε change the matrix by between −εD and εD. If K − (ε/τ)D is positive
     * definite, that is between −τK and τK, so no eigenvalue changes by more than the share τ.
     */
    static boolean holdsForAllModes(SymmetricMatrix stiffness, DenseKernels kernels) {
        SparseMatrix sparse = Spectrum.sparse(stiffness);
        double[] ones = new double[stiffness.size()];
        Arrays.fill(ones, 1);
        double[] sums = sparse.absoluteTimes(ones);
        try (Compute compute = Spectrum.compute(kernels)) {
            SparseCholesky factor = new SparseCholesky(CholeskyPattern.of(sparse, compute), compute);
            factor.add(1, sparse);
            for (int row = 0; row < sums.length; row++) {
                factor.add(row, row, -ENTRY_ERROR / EIGENVALUE_ERROR * sums[row]);
            }
            return factor.factor(compute);
        }
    }

    /**
     * Shows it to first order for some modes, of which the lowest may be those of a rigid body.
     *
     * @param sharper a second bound on the error in a shape's energy, for a mode that the entries' errors alone do not clear
     */
    static boolean holdsFor(Spectrum spectrum, ToDoubleFunction<double[]> sharper) {
        List<Spectrum.Mode> modes = spectrum.modes();
        return IntStream.range(Agreement.rigidCount(modes), modes.size()).allMatch(k -> {
            double allowed = EIGENVALUE_ERROR * modes.get(k).eigenvalue();
            return ENTRY_ERROR / Math.ulp(1.0) * modes.get(k).resolution() < allowed
                    || sharper.applyAsDouble(spectrum.shapes().get(k)) < allowed;
        });
    }
}

package org.modetune.linalg.bulk;

import java.util.Arrays;
import java.util.List;
import org.modetune.linalg.CholeskyPattern;
import org.modetune.linalg.Compute;
import org.modetune.linalg.SparseCholesky;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.factor.BlockSubstitution;
import org.modetune.linalg.kernels.SolveKernels;

/**
 * Work with a {@link SparseCholesky} A = GGᵀ on all threads.
 *
 * <p>The solves read the factor once for dozens of vectors, leave their arguments alone, and may be stopped. They are
 * plain substitution. A result's rounding may depend on how many vectors there are, but not on the number of threads.
 */
public final class Factors {
    private Factors() {}

    /** Adds {@code weight} times a symmetric matrix that lies within the pattern. */
    public static void add(SparseCholesky factor, double weight, SparseMatrix matrix, Compute compute) {
        Insides.of(factor).add(weight, Insides.of(matrix), Insides.of(compute));
    }

    /** Returns G⁻¹b for each vector b. */
    public static List<double[]> forward(SparseCholesky factor, List<double[]> vectors, Compute compute) {
        return substitution(factor, compute).forward(vectors);
    }

    /** Returns G⁻ᵀy for each vector y. */
    public static List<double[]> backward(SparseCholesky factor, List<double[]> vectors, Compute compute) {
        return substitution(factor, compute).backward(vectors);
    }

    /** Returns A⁻¹b for each vector b. */
    public static List<double[]> solve(SparseCholesky factor, List<double[]> vectors, Compute compute) {
        BlockSubstitution substitution = substitution(factor, compute);
        return substitution.backward(substitution.forward(vectors));
    }

    /** Returns |G||Gᵀ|x, to which the rounding errors of the factorisation and of its solves are proportional. */
    public static double[] absoluteTimes(SparseCholesky factor, double[] x) {
        return Insides.of(factor).absoluteTimes(x);
    }

    /** Returns the most entries in a row or a column of G, and so the most terms in any sum of a factorisation or a solve. */
    public static int longestLine(CholeskyPattern pattern) {
        return Math.max(longestRow(pattern), Insides.of(pattern).longestColumn());
    }

    private static BlockSubstitution substitution(SparseCholesky factor, Compute compute) {
        return new BlockSubstitution(
                Insides.of(factor), compute.kernels() instanceof SolveKernels fast ? fast : null, Insides.of(compute));
    }

    /**
     * Returns the largest number k of entries in a row of G, with the diagonal and any stored zeros.
     *
     * <p>No sum of the factorisation has more than k terms, and a division may be a product with a rounded reciprocal. So,
     * barring underflow, |A − GGᵀ| ≤ γ|G||Gᵀ| with γ = (k + 2)u / (1 − (k + 2)u), for A as it was assembled.
     */
    public static int longestRow(CholeskyPattern pattern) {
        return Arrays.stream(Insides.of(pattern).rowLengths()).max().orElse(0);
    }
}

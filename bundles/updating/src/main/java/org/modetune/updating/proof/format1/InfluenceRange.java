package org.modetune.updating.proof.format1;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;

/** The forces that a parameter's matrix can exert: the columns of G in X = GΣGᵀ, where Σ holds signs. */
final class InfluenceRange {
    /** A matrix on more DOFs than this is not examined for a low rank. */
    private static final int LARGEST_SUPPORT = 200;

    /** An eigenvalue below this share of the largest, at unit diagonal, gives no force. The minorant charges it. */
    private static final double RANK_TOLERANCE = 1e-13;

    record Force(Vector column, boolean isNegative) {}

    private InfluenceRange() {}

    /** Returns at most {@code limit} forces that span the range of a symmetric matrix, if that few do. */
    static Optional<List<Force>> of(SparseMatrix matrix, int limit) {
        int[] support = matrix.nonzeroRows();
        int n = support.length;
        if (n > LARGEST_SUPPORT) {
            return Optional.empty();
        }
        double[] diagonal = matrix.diagonal();
        double[] unit = Arrays.stream(support)
                .mapToDouble(
                        i -> Math.sqrt(diagonal[i] != 0 ? Math.abs(diagonal[i]) : Vectors.maxAbs(matrix.valuesOf(i))))
                .toArray();
        double[] dense = new double[n * n];
        matrix.forEachEntry((row, column, value) -> {
            int i = Arrays.binarySearch(support, row);
            int j = Arrays.binarySearch(support, column);
            dense[i * n + j] = value / (unit[i] * unit[j]);
        });
        // A proof refers to these very vectors, so they come from the kernels that are the same everywhere.
        double[] values = DenseKernels.pureJava().eigen(n, dense);
        int[] kept = IntStream.range(0, n)
                .filter(k -> Math.abs(values[k]) > RANK_TOLERANCE * Vectors.maxAbs(values))
                .toArray();
        if (kept.length > limit) {
            return Optional.empty();
        }
        return Optional.of(Arrays.stream(kept)
                .mapToObj(k -> {
                    double[] force = new double[matrix.rowCount()];
                    double length = Math.sqrt(Math.abs(values[k]));
                    IntStream.range(0, n).forEach(i -> force[support[i]] = dense[k * n + i] * unit[i] * length);
                    return new Force(Vector.of(force), values[k] < 0);
                })
                .toList());
    }
}

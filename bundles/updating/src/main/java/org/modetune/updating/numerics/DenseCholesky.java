package org.modetune.updating.numerics;

import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.Vectors;

/** The factor L of a dense positive semidefinite matrix, with just enough added to the diagonal for it to exist. */
public final class DenseCholesky {
    /** The first share that is added to the diagonal: a few roundings. */
    private static final double LEAST_DAMPING = 1e-15;

    private final int size;
    private final double[] factor;

    private DenseCholesky(int size, double[] factor) {
        this.size = size;
        this.factor = factor;
    }

    /** Factors the lower triangle, whose diagonal is raised by the share {@code damping} or as much more as it takes. */
    public static DenseCholesky of(int size, double[] matrix, double damping, DenseKernels kernels) {
        double largest = IntStream.range(0, size)
                .mapToDouble(i -> matrix[i * (size + 1)])
                .max()
                .orElse(0);
        for (double share = damping; share < 10; share = Math.max(LEAST_DAMPING, 100 * share)) {
            double[] factor = matrix.clone();
            for (int i = 0; i < size; i++) {
                double entry = factor[i * (size + 1)];
                factor[i * (size + 1)] = entry > 0 ? entry * (1 + share) : largest > 0 ? share * largest : 1;
            }
            if (size == 0 || kernels.cholesky(size, size, factor)) {
                return new DenseCholesky(size, factor);
            }
        }
        throw new InputException("the model's numbers overflow: check its units and the measured frequencies");
    }

    /** Takes a factor that is already computed. */
    public static DenseCholesky ofFactor(int size, double[] factor) {
        return new DenseCholesky(size, factor);
    }

    public double[] solve(double[] b) {
        return backward(forward(b));
    }

    /** Returns L⁻¹b. */
    public double[] forward(double[] b) {
        double[] x = b.clone();
        for (int i = 0; i < size; i++) {
            x[i] = (x[i] - Vectors.dot(i, factor, i * size, x, 0)) / factor[i * size + i];
        }
        return x;
    }

    /** Returns L⁻ᵀy. */
    public double[] backward(double[] y) {
        double[] x = y.clone();
        for (int i = size - 1; i >= 0; i--) {
            x[i] /= factor[i * size + i];
            for (int j = 0; j < i; j++) {
                x[j] -= x[i] * factor[i * size + j];
            }
        }
        return x;
    }

    public double[] inverse(DenseKernels kernels) {
        double[] inverse = factor.clone();
        kernels.invertFromCholesky(size, inverse);
        return inverse;
    }
}

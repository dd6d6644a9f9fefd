package org.modetune.updating.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.Vectors;

/** All eigenpairs of a small dense pencil, ascending, by way of K + σM, so that K and M may each be singular. */
public final class DenseModes {
    /** Modes closer than this, relatively, are copies of one. */
    private static final double REPEATED = 1e-9;

    /** A mode whose shifted eigenvalue is above the lowest by more than the inverse of this has no mass. */
    private static final double MASSLESS = 1e-13;

    /** Keeps such a mode's eigenvalue finite. */
    private static final double LEAST_RECIPROCAL = 1e-30;

    private final double shift;

    /** 1 / (λ + σ), which is also the modal mass of a vector as it is scaled here. */
    private final double[] reciprocals;

    private final List<double[]> vectors = new ArrayList<>();

    public DenseModes(int n, double[] stiffness, double[] mass, double shift, DenseKernels kernels) {
        this.shift = shift;
        Vectors.add(stiffness, shift, mass);
        DenseCholesky factor = DenseCholesky.of(n, stiffness, 0, kernels);
        double[] inverseTransposed = new double[n * n];
        double[] inverse = new double[n * n];
        for (int i = 0; i < n; i++) {
            double[] unit = new double[n];
            unit[i] = 1;
            double[] column = factor.forward(unit);
            for (int j = 0; j < n; j++) {
                inverseTransposed[i * n + j] = column[j];
                inverse[j * n + i] = column[j];
            }
        }
        double[] half = new double[n * n];
        double[] symmetric = new double[n * n];
        kernels.multiplyTransposed(n, n, n, inverse, mass, half);
        kernels.multiplyTransposed(n, n, n, half, inverse, symmetric);
        double[] ascending = kernels.eigen(n, symmetric);
        kernels.multiplyTransposed(n, n, n, symmetric, inverseTransposed, half);
        reciprocals =
                IntStream.range(0, n).mapToDouble(k -> ascending[n - 1 - k]).toArray();
        IntStream.range(0, n).forEach(k -> vectors.add(Arrays.copyOfRange(half, (n - 1 - k) * n, (n - k) * n)));
    }

    /** Returns the number of modes with a finite frequency. */
    public int count() {
        return (int) Arrays.stream(reciprocals)
                .filter(reciprocal -> reciprocal > MASSLESS * reciprocals[0])
                .count();
    }

    public double eigenvalue(int k) {
        return 1 / Math.max(reciprocals[k], LEAST_RECIPROCAL / shift) - shift;
    }

    public double modalMass(int k) {
        return reciprocals[k];
    }

    public double[] vector(int k) {
        return vectors.get(k);
    }

    /** Solves (K − λₖM)y = force in all modes but k and its copies. */
    public double[] responseBeside(int k, double[] force) {
        double[] amplitudes = Vectors.dots(vectors, force);
        for (int other = 0; other < amplitudes.length; other++) {
            double dynamicStiffness = 1 - reciprocals[other] / reciprocals[k];
            amplitudes[other] = Math.abs(dynamicStiffness) > REPEATED ? amplitudes[other] / dynamicStiffness : 0;
        }
        return Vectors.combine(vectors, amplitudes);
    }
}

package org.modetune.updating.numerics;

import java.util.Arrays;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;

/** The Gauss-Newton model ‖r + Js‖² of a misfit, as JᵀJ and Jᵀr. */
public final class Linearisation {
    /** So many residuals at a time go to the dense kernel. */
    private static final int CHUNK = 256;

    private final int size;
    private final double[] curvature;
    private final double[] slope;

    public Linearisation(int size) {
        this.size = size;
        curvature = new double[size * size];
        slope = new double[size];
    }

    public int size() {
        return size;
    }

    /** Returns JᵀJ itself, row after row. */
    public double[] curvature() {
        return curvature;
    }

    /** Returns Jᵀr itself, which is half the gradient. */
    public double[] slope() {
        return slope;
    }

    /** Adds some residuals, with their derivatives by each parameter. */
    public Linearisation add(double[] residuals, double[][] derivatives, Compute compute) {
        double[] chunk = new double[size * Math.min(CHUNK, residuals.length)];
        double[] products = new double[size * size];
        for (int from = 0; from < residuals.length; from += CHUNK) {
            compute.checkpoint();
            int length = Math.min(CHUNK, residuals.length - from);
            for (int i = 0; i < size; i++) {
                System.arraycopy(derivatives[i], from, chunk, i * length, length);
            }
            compute.kernels().gram(size, size, length, chunk, 0, products);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j <= i; j++) {
                    curvature[i * size + j] += products[i * size + j];
                    curvature[j * size + i] = curvature[i * size + j];
                }
            }
        }
        Arrays.setAll(slope, i -> slope[i] + Vectors.dot(derivatives[i], residuals));
        return this;
    }

    public double diagonal(int j) {
        return curvature[j * size + j];
    }

    /** Returns the model in variables of which each, times its unit, is one of these. */
    public Linearisation scaled(double[] units) {
        Linearisation scaled = new Linearisation(size);
        Arrays.setAll(scaled.curvature, e -> curvature[e] * units[e / size] * units[e % size]);
        Arrays.setAll(scaled.slope, j -> slope[j] * units[j]);
        return scaled;
    }

    /** Returns Jᵀ(r + Js). */
    public double[] slopeAfter(double[] step) {
        double[] after = new double[size];
        Arrays.setAll(after, i -> slope[i] + Vectors.dot(size, curvature, i * size, step, 0));
        return after;
    }

    /** Returns by how much the model falls along a step. */
    public double predictedFall(double[] step) {
        return -Vectors.dot(step, slope) - Vectors.dot(step, slopeAfter(step));
    }
}

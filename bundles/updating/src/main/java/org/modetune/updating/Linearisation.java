package org.modetune.updating;

import java.util.Arrays;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;

/** The Gauss-Newton model ‖r + Js‖² of a misfit, as JᵀJ and Jᵀr. */
final class Linearisation {
    /** So many residuals at a time go to the dense kernel. */
    private static final int CHUNK = 256;

    final int size;

    /** JᵀJ, row after row. */
    final double[] curvature;

    /** Jᵀr, which is half the gradient. */
    final double[] slope;

    Linearisation(int size) {
        this.size = size;
        curvature = new double[size * size];
        slope = new double[size];
    }

    /** Adds some residuals, with their derivatives by each parameter. */
    Linearisation add(double[] residuals, double[][] derivatives, Compute compute) {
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

    double diagonal(int j) {
        return curvature[j * size + j];
    }

    /** Returns Jᵀ(r + Js). */
    double[] slopeAfter(double[] step) {
        double[] after = new double[size];
        Arrays.setAll(after, i -> slope[i] + Vectors.dot(size, curvature, i * size, step, 0));
        return after;
    }

    /** Returns by how much the model falls along a step. */
    double predictedFall(double[] step) {
        return -Vectors.dot(step, slope) - Vectors.dot(step, slopeAfter(step));
    }
}

package org.modetune.updating;

import java.util.Arrays;
import org.modetune.linalg.Vectors;

/** The Gauss-Newton model ‖r + Js‖² of a misfit, as JᵀJ and Jᵀr. */
final class Linearisation {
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
    Linearisation add(double[] residuals, double[][] derivatives) {
        for (int i = 0; i < size; i++) {
            slope[i] += Vectors.dot(derivatives[i], residuals);
            for (int j = 0; j <= i; j++) {
                curvature[i * size + j] += Vectors.dot(derivatives[i], derivatives[j]);
                curvature[j * size + i] = curvature[i * size + j];
            }
        }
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

package org.modetune.updating.objective.weighted;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.modetune.linalg.Vectors;
import org.modetune.updating.objective.TestMode;

/**
 * One mode's term of the weighted objective: rᵀW⁻¹r / (σ_λ² E) + ‖(Cφ − ψ) / σ_ψ‖², with r = (K(θ) − λM(θ))φ.
 *
 * @param energy E, which makes the first part the square of a relative error in the eigenvalue, over σ_λ
 * @param isPinned whether the shape's scale is held by Σ ψ(Cφ − ψ) / σ_ψ² = 0, so that it cannot shrink to nothing
 */
public record WeightedMode(TestMode mode, double energy, boolean isPinned) {
    /** Returns the factor on the residual forces, 1 / (σ_λ √E). */
    public double forceWeight() {
        return 1 / (mode.eigenvalueError() * Math.sqrt(energy));
    }

    /** Returns a force, in the metric, and readings as one weighted vector of residuals. */
    public double[] residuals(double[] force, double[] readings) {
        double[] residuals = Vectors.scale(Arrays.copyOf(force, force.length + readings.length), forceWeight());
        for (int s = 0; s < readings.length; s++) {
            residuals[force.length + s] = readings[s] / mode.shapeErrors()[s];
        }
        return residuals;
    }

    /** Returns the readings less the measured ones. */
    public double[] misreadings(double[] readings) {
        Vectors.add(readings, -1, mode.shape());
        return readings;
    }

    /** Returns ψ / σ_ψ², the weight of each reading in the pin. */
    double[] pin() {
        return IntStream.range(0, mode.shape().length)
                .mapToDouble(s -> mode.shape()[s] / Math.pow(mode.shapeErrors()[s], 2))
                .toArray();
    }
}

package org.modetune.updating.objective.weighted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modetune.api.InputException;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.Vectors;
import org.modetune.updating.numerics.DenseCholesky;
import org.modetune.updating.objective.Correlation;
import org.modetune.updating.objective.TestMode;

/**
 * One mode's share of the weighted objective: ‖G⁻¹(K(θ) − λM)φ‖² / (σ_λ² E) + ‖(Cφ − ψ) / σ_ψ‖².
 *
 * @param energy E, the strain energy of the paired nominal mode when it is scaled to the readings. It makes the first
 *     term the square of a relative error in the eigenvalue, over its standard deviation σ_λ
 */
public record WeightedMode(TestMode mode, double energy) {
    /** Below this MAC, a shape fitted to the readings would shrink towards nothing. */
    private static final double LEAST_MAC = 0.25;

    /** Eigenvalues that differ by less than this share are copies of one. */
    private static final double REPEATED = 1e-6;

    /** Makes the fit of repeated modes unique where the sensors cannot tell them apart. */
    private static final double DAMPING = 1e-9;

    static List<WeightedMode> all(Correlation nominal, double shift) {
        List<WeightedMode> modes = new ArrayList<>();
        for (int i = 0; i < nominal.test().size(); i++) {
            TestMode mode = nominal.test().get(i);
            double eigenvalue = nominal.partnerOf(i).eigenvalue();
            // Any rotation of a repeated mode is a mode, so all copies are fitted together.
            List<double[]> readings = nominal.modes().stream()
                    .filter(other -> Math.abs(other.eigenvalue() - eigenvalue) <= REPEATED * Math.abs(eigenvalue))
                    .map(other -> mode.observation().times(other.shape()))
                    .toList();
            double reference = shift > 0 ? mode.eigenvalue() : eigenvalue;
            modes.add(new WeightedMode(mode, modalMass(mode, readings) * reference * reference / (reference + shift)));
        }
        return modes;
    }

    /** Returns the modal mass of the combination of mass-normalised modes that fits the readings best. */
    private static double modalMass(TestMode mode, List<double[]> readings) {
        int n = readings.size();
        double[] gram = readings.stream()
                .flatMapToDouble(reading -> Arrays.stream(Vectors.dots(readings, reading)))
                .toArray();
        double[] overlap = Vectors.dots(readings, mode.shape());
        double[] amplitudes = DenseCholesky.of(n, gram, n > 1 ? DAMPING : 0, DenseKernels.pureJava())
                .solve(overlap);
        double squaredLength = Vectors.dot(mode.shape(), mode.shape());
        double mass = Vectors.dot(amplitudes, overlap) >= LEAST_MAC * squaredLength
                ? Vectors.dot(amplitudes, amplitudes)
                : LEAST_MAC * squaredLength / Vectors.maxAbs(gram);
        if (!Double.isFinite(mass)) {
            throw new InputException("no mode of the model near measured mode " + mode.name()
                    + " moves the sensors: check their labels and directions");
        }
        return mass;
    }

    /** Returns the factor on the residual forces, 1 / (σ_λ √E). */
    double forceWeight() {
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
}

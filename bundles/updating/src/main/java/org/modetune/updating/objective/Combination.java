package org.modetune.updating.objective;

import java.util.Arrays;
import java.util.List;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.NaturalMode;
import org.modetune.updating.numerics.DenseCholesky;

/**
 * The combination of some modes of a model that fits a measured shape best. Any combination of a repeated mode's copies is
 * a mode too, so they can only be compared with a measured one together.
 */
public final class Combination {
    /** Makes the fit unique where the sensors cannot tell the modes apart. */
    private static final double DAMPING = 1e-9;

    private final List<NaturalMode> modes;
    private final double[] amplitudes;
    private final double mac;
    private final double largestReading;

    /** Combines the candidates whose eigenvalues differ from that of one of them by at most the given share. */
    public Combination(TestMode measured, List<NaturalMode> candidates, int index, double share) {
        double eigenvalue = candidates.get(index).eigenvalue();
        modes = candidates.stream()
                .filter(other -> Math.abs(other.eigenvalue() - eigenvalue) <= share * Math.abs(eigenvalue))
                .toList();
        List<double[]> readings = modes.stream()
                .map(mode -> measured.observation().times(mode.shape()))
                .toList();
        double[] gram = readings.stream()
                .flatMapToDouble(reading -> Arrays.stream(Vectors.dots(readings, reading)))
                .toArray();
        double[] overlap = Vectors.dots(readings, measured.shape());
        amplitudes = DenseCholesky.of(modes.size(), gram, modes.size() > 1 ? DAMPING : 0, DenseKernels.pureJava())
                .solve(overlap);
        mac = Math.min(1, Vectors.dot(amplitudes, overlap) / Vectors.dot(measured.shape(), measured.shape()));
        largestReading = Vectors.maxAbs(gram);
    }

    /** Returns how many modes are combined. */
    public int size() {
        return modes.size();
    }

    public double mac() {
        return mac;
    }

    /** Returns the modal mass of the combination, as it is scaled to the readings. */
    public double modalMass() {
        return Vectors.dot(amplitudes, amplitudes);
    }

    /** Returns the largest squared length that the readings of one of the modes have, at unit modal mass. */
    public double largestReading() {
        return largestReading;
    }

    /** Returns the combination at all DOFs, with unit modal mass. A lone mode keeps its sign. */
    public double[] shape() {
        return modes.size() == 1 || modalMass() == 0
                ? modes.get(0).shape()
                : Vectors.scale(
                        Vectors.combine(modes.stream().map(NaturalMode::shape).toList(), amplitudes),
                        1 / Math.sqrt(modalMass()));
    }
}

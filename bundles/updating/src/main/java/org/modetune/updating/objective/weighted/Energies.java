package org.modetune.updating.objective.weighted;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.api.update.EnergyMetric;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.NaturalMode;
import org.modetune.updating.objective.Combination;
import org.modetune.updating.objective.Correlation;
import org.modetune.updating.objective.Reference;
import org.modetune.updating.objective.TestMode;

/** The constants E of the weighted objective: the strain energy that each mode has when it is scaled to its readings. */
final class Energies {
    /** Below this MAC, a shape fitted to the readings would shrink towards nothing. */
    private static final double LEAST_MAC = 0.25;

    /** Eigenvalues that differ by less than this share are copies of one. */
    private static final double REPEATED = 1e-6;

    /** A reading below this share of what the sensor would read at a mode's largest entry is the rounding of a node. */
    private static final double UNSEEN = 1e-7;

    private Energies() {}

    /** Returns them from the modes of a model with which the measured ones are paired. */
    static double[] of(Reference reference, Correlation pairing, EnergyMetric metric) {
        double shift = reference.metric().shift();
        double[] energies = new double[reference.problem().modes().size()];
        for (int i = 0; i < energies.length; i++) {
            TestMode mode = reference.problem().modes().get(i);
            int partner = mode.hasShape() ? pairing.indexOf(i) : mostLike(mode, pairing.candidatesFor(i));
            boolean ofModel = metric == EnergyMetric.NOMINAL && shift == 0;
            double eigenvalue = ofModel ? pairing.candidatesFor(i).get(partner).eigenvalue() : mode.eigenvalue();
            energies[i] = of(modalMass(mode, pairing.candidatesFor(i), partner), eigenvalue, shift);
        }
        return energies;
    }

    /** A shift makes the metric stiffer than the structure, which the last factor makes up for. */
    static double of(double modalMass, double eigenvalue, double shift) {
        return modalMass * eigenvalue * eigenvalue / (eigenvalue + shift);
    }

    private static int mostLike(TestMode shapeless, List<NaturalMode> candidates) {
        return TestMode.largestEntry(candidates.stream()
                .mapToDouble(mode -> shapeless.observation().times(mode.shape())[0])
                .toArray());
    }

    private static double modalMass(TestMode mode, List<NaturalMode> candidates, int partner) {
        Combination copies = new Combination(mode, candidates, partner, REPEATED);
        double floor = LEAST_MAC * Vectors.dot(mode.shape(), mode.shape());
        if (isSeen(mode, copies.shape())) {
            return copies.mac() >= LEAST_MAC ? copies.modalMass() : floor / copies.largestReading();
        }
        // Scaled to its readings, the partner would have so much energy that any residual forces fitted.
        return floor
                / candidates.stream()
                        .filter(other -> isSeen(mode, other.shape()))
                        .map(other -> mode.observation().times(other.shape()))
                        .mapToDouble(readings -> Vectors.dot(readings, readings))
                        .max()
                        .orElseThrow(() -> new InputException("no mode of the model near measured mode " + mode.name()
                                + " moves the sensors: check their labels and directions"));
    }

    private static boolean isSeen(TestMode mode, double[] shape) {
        double[] largest = new double[shape.length];
        Arrays.fill(largest, Vectors.maxAbs(shape));
        double[] readings = mode.observation().times(shape);
        double[] possible = mode.observation().absoluteTimes(largest);
        return IntStream.range(0, readings.length).anyMatch(s -> Math.abs(readings[s]) > UNSEEN * possible[s]);
    }
}

package org.modetune.updating.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.update.ModePair;
import org.modetune.linalg.Compute;
import org.modetune.updating.model.ModalAnalysis;
import org.modetune.updating.model.NaturalMode;
import org.modetune.updating.model.Structure;
import org.modetune.updating.numerics.Assignment;

/** Measured modes paired one to one with a model's, so that the sum of their distances is least. */
public final class Correlation {
    /** A frequency that is off by 10% counts as much as a MAC that is lower by 0.05. */
    private static final double FREQUENCY_WEIGHT = 0.5;

    /** Keeps the distance to a rigid-body mode finite. */
    private static final double FARTHEST_LOG_RATIO = 10;

    /** Modes up to this multiple of the highest measured frequency are candidates for pairing. */
    private static final double FREQUENCY_REACH = 1.3;

    /** A model's eigenvalue below this share of the lowest measured one is a rigid-body mode's. */
    private static final double RIGID = 1e-3;

    private final List<TestMode> test;
    private final List<NaturalMode> modes;
    private final int[] partner;

    public Correlation(List<TestMode> test, List<NaturalMode> modes) {
        if (modes.size() < test.size()) {
            throw new InputException("the test has " + test.size() + " modes, but the model has only " + modes.size());
        }
        this.test = test;
        this.modes = modes;
        partner = Assignment.cheapest(test.stream()
                .map(measured -> modes.stream()
                        .mapToDouble(mode ->
                                distance(measured.mac(mode.shape()), mode.frequencyHz() / measured.frequencyHz()))
                        .toArray())
                .toArray(double[][]::new));
    }

    /** Computes the candidates, and pairs them. */
    public static Correlation of(List<TestMode> test, ModalAnalysis model, Compute compute) {
        double reach = FREQUENCY_REACH
                * test.stream().mapToDouble(TestMode::frequencyHz).max().orElse(0);
        return new Correlation(test, model.upTo(reach, test.size() + 4 + test.size() / 2, compute));
    }

    public List<TestMode> test() {
        return test;
    }

    /** Returns the model's modes, paired or not, ascending. */
    public List<NaturalMode> modes() {
        return modes;
    }

    public double lowestMeasured() {
        return test.stream().mapToDouble(TestMode::eigenvalue).min().orElseThrow();
    }

    public int rigidModeCount() {
        double limit = RIGID * lowestMeasured();
        return (int) modes.stream().filter(mode -> mode.eigenvalue() < limit).count();
    }

    /** Returns the most by which the terms of a paired mode's strain energy exceed their sum. */
    public double cancellationIn(Structure structure) {
        double lowest = lowestMeasured();
        return Arrays.stream(partner)
                .mapToObj(modes::get)
                .mapToDouble(mode -> structure.grossEnergy(mode.shape()) / Math.max(mode.eigenvalue(), lowest))
                .max()
                .orElseThrow();
    }

    public static double distance(double mac, double frequencyRatio) {
        return 1 - mac + FREQUENCY_WEIGHT * Math.min(FARTHEST_LOG_RATIO, Math.abs(Math.log(frequencyRatio)));
    }

    public NaturalMode partnerOf(int measured) {
        return modes.get(partner[measured]);
    }

    public List<Vector> shapes() {
        return Arrays.stream(partner)
                .mapToObj(mode -> Vector.of(modes.get(mode).shape()))
                .toList();
    }

    public List<ModePair> pairs() {
        List<ModePair> pairs = new ArrayList<>();
        for (int i = 0; i < partner.length; i++) {
            TestMode measured = test.get(i);
            NaturalMode mode = modes.get(partner[i]);
            pairs.add(new ModePair(
                    measured.name(),
                    measured.frequencyHz(),
                    partner[i] + 1,
                    mode.frequencyHz(),
                    measured.mac(mode.shape())));
        }
        return List.copyOf(pairs);
    }
}

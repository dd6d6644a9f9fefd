package org.modetune.updating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.update.ModePair;

/** Measured modes paired one to one with a model's, so that the sum of their distances is least. */
final class Correlation {
    /** A frequency that is off by 10% counts as much as a MAC that is lower by 0.05. */
    private static final double FREQUENCY_WEIGHT = 0.5;

    private static final double FARTHEST_LOG_RATIO = 10;

    final List<TestMode> test;
    final List<NaturalMode> modes;
    private final int[] partner;

    Correlation(List<TestMode> test, List<NaturalMode> modes) {
        if (modes.size() < test.size()) {
            throw new InputException("the test has " + test.size() + " modes, but the model has only " + modes.size());
        }
        this.test = test;
        this.modes = modes;
        partner = Assignment.cheapest(test.stream()
                .map(measured -> modes.stream()
                        .mapToDouble(
                                mode -> distance(measured.mac(mode.shape), mode.frequencyHz() / measured.frequencyHz))
                        .toArray())
                .toArray(double[][]::new));
    }

    static double distance(double mac, double frequencyRatio) {
        return 1 - mac + FREQUENCY_WEIGHT * Math.min(FARTHEST_LOG_RATIO, Math.abs(Math.log(frequencyRatio)));
    }

    NaturalMode partnerOf(int measured) {
        return modes.get(partner[measured]);
    }

    List<Vector> shapes() {
        return Arrays.stream(partner)
                .mapToObj(mode -> Vector.of(modes.get(mode).shape))
                .toList();
    }

    List<ModePair> pairs() {
        List<ModePair> pairs = new ArrayList<>();
        for (int i = 0; i < partner.length; i++) {
            TestMode measured = test.get(i);
            NaturalMode mode = modes.get(partner[i]);
            pairs.add(new ModePair(
                    measured.name, measured.frequencyHz, partner[i] + 1, mode.frequencyHz(), measured.mac(mode.shape)));
        }
        return List.copyOf(pairs);
    }
}

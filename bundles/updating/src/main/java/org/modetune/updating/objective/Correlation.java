package org.modetune.updating.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.linalg.Compute;
import org.modetune.updating.model.ModalAnalysis;
import org.modetune.updating.model.NaturalMode;
import org.modetune.updating.numerics.Assignment;

/**
 * Each measured mode paired with one of a model's, however poorly that matches. Within a test no two share one, and the sum
 * of their distances is least. The objectives take their scales from these pairs.
 */
public final class Correlation {
    /** A frequency that is off by 10% counts as much as a MAC that is lower by 0.05. */
    private static final double FREQUENCY_WEIGHT = 0.5;

    /** Keeps the distance to a rigid-body mode finite. */
    private static final double FARTHEST_LOG_RATIO = 10;

    /** The distance of a pair that the user has ruled out: more than all the others can add up to. */
    public static final double RULED_OUT = 1e6;

    /** Modes up to this multiple of the highest measured frequency are candidates for pairing. */
    private static final double FREQUENCY_REACH = 1.3;

    /** A model's eigenvalue below this share of the lowest measured one is a rigid-body mode's. */
    private static final double RIGID = 1e-3;

    /** So is one below this share of the terms that cancel in it, however soft the rest of the model is. */
    private static final double CANCELLED = 1e-14;

    private static final int MOST_RIGID_MODES = 6;

    private final Problem problem;

    /** For each measured mode, the model's modes as it was during that test. */
    private final List<List<NaturalMode>> candidates;

    private final int[] partner;

    public Correlation(Problem problem, List<List<NaturalMode>> candidates) {
        this.problem = problem;
        this.candidates = candidates;
        partner = new int[candidates.size()];
        problem.tests().forEach(this::pair);
    }

    /** Computes the modes of the model at θ, and pairs them. */
    public static Correlation of(Problem problem, double[] theta, Compute compute) {
        Map<Configuration, ModalAnalysis> analyses = new HashMap<>();
        List<List<NaturalMode>> candidates = new ArrayList<>();
        for (int[] test : problem.tests()) {
            List<TestMode> modes =
                    Arrays.stream(test).mapToObj(problem.modes()::get).toList();
            ModalAnalysis analysis = analyses.computeIfAbsent(
                    modes.get(0).configuration(),
                    configuration -> problem.model().modesAt(configuration.at(theta)));
            double reach = FREQUENCY_REACH
                    * modes.stream().mapToDouble(TestMode::frequencyHz).max().orElseThrow();
            int named = modes.stream().mapToInt(Correlation::highestNamed).max().orElseThrow();
            int fewest = Math.min(ModalAnalysis.MAX_MODES, Math.max(named, test.length + 4 + test.length / 2));
            candidates.addAll(Collections.nCopies(test.length, analysis.upTo(reach, fewest, compute)));
        }
        return new Correlation(problem, candidates);
    }

    private static int highestNamed(TestMode mode) {
        return mode.measured()
                .modelMode()
                .orElse(mode.hasShape() ? 0 : mode.number().orElse(0) + MOST_RIGID_MODES);
    }

    /** A mode without a shape is the one that its name numbers, unless a mode with a shape or the user's word takes that. */
    private void pair(int[] test) {
        List<NaturalMode> modes = candidates.get(test[0]);
        if (modes.size() < test.length) {
            throw new InputException("the test has " + test.length + " modes, but the model has only " + modes.size());
        }
        int skipped = skippedByNames(test);
        double[][] distances = new double[test.length][modes.size()];
        for (int row = 0; row < test.length; row++) {
            TestMode measured = problem.modes().get(test[row]);
            int named = measured.number().orElse(-skipped) + skipped - 1;
            for (int k = 0; k < modes.size(); k++) {
                double ratio = modes.get(k).frequencyHz() / measured.frequencyHz();
                double distance = measured.hasShape()
                        ? distance(measured.mac(modes.get(k).shape()), ratio)
                        : shapelessDistance(k == named, ratio) / (2 * test.length);
                distances[row][k] = measured.mayBe(k) ? distance : RULED_OUT;
            }
        }
        int[] cheapest = Assignment.cheapest(distances);
        for (int row = 0; row < test.length; row++) {
            partner[test[row]] = cheapest[row];
            if (distances[row][cheapest[row]] == RULED_OUT) {
                throw new InputException("the pairs that are fixed or forbidden leave none of the model's lowest "
                        + modes.size() + " modes for mode "
                        + problem.modes().get(test[row]).name());
            }
        }
    }

    private static double shapelessDistance(boolean isNamed, double frequencyRatio) {
        return isNamed ? 0 : 1 - 0.5 / (1 + Math.abs(Math.log(frequencyRatio + Double.MIN_NORMAL)));
    }

    /** Returns how many rigid-body modes a test's numbers leave out: all, unless they begin above them. */
    public int skippedByNames(int[] test) {
        double limit = RIGID * lowestMeasured();
        int rigid = (int) candidates.get(test[0]).stream()
                .takeWhile(mode -> mode.eigenvalue() < limit
                        && mode.eigenvalue() < Math.max(RIGID * limit, CANCELLED * grossEnergy(mode)))
                .count();
        int first = Arrays.stream(test)
                .map(i -> problem.modes().get(i).number().orElse(1))
                .min()
                .orElseThrow();
        return first <= rigid ? rigid : 0;
    }

    public static double distance(double mac, double frequencyRatio) {
        return 1 - mac + FREQUENCY_WEIGHT * Math.min(FARTHEST_LOG_RATIO, Math.abs(Math.log(frequencyRatio)));
    }

    public Problem problem() {
        return problem;
    }

    /** Returns the modes, ascending, that the model has in the state of a measured mode's test. */
    public List<NaturalMode> candidatesFor(int measured) {
        return candidates.get(measured);
    }

    public int indexOf(int measured) {
        return partner[measured];
    }

    public NaturalMode partnerOf(int measured) {
        return candidates.get(measured).get(partner[measured]);
    }

    public double lowestMeasured() {
        return problem.modes().stream().mapToDouble(TestMode::eigenvalue).min().orElseThrow();
    }

    /** Tells whether the structure is free, or so softly supported that it had better be treated as free. */
    public boolean isFree() {
        double limit = RIGID * lowestMeasured();
        return candidates.stream().anyMatch(modes -> modes.get(0).eigenvalue() < limit);
    }

    /** Returns the most by which the terms of a paired mode's strain energy exceed their sum. */
    public double cancellation() {
        double lowest = isFree() ? lowestMeasured() : 0;
        return IntStream.range(0, partner.length)
                .mapToObj(this::partnerOf)
                .mapToDouble(mode -> grossEnergy(mode) / Math.max(mode.eigenvalue(), lowest))
                .max()
                .orElseThrow();
    }

    private double grossEnergy(NaturalMode mode) {
        return problem.structure().grossEnergy(mode.shape());
    }
}

package org.modetune.updating.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.api.update.ModePair;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.NaturalMode;
import org.modetune.updating.numerics.Assignment;
import org.modetune.updating.objective.Combination;
import org.modetune.updating.objective.Correlation;
import org.modetune.updating.objective.TestMode;

/**
 * The measured modes beside a model's, as the analyst is shown them. A measured mode that resembles none of the model's
 * stays unpaired, and one at a repeated frequency is compared with all of that frequency's shapes together.
 */
public final class Matching {
    /** Below the first MAC two shapes are unrelated. Below the second they are a pair only if their frequencies are near. */
    private static final double UNRELATED_MAC = 0.3;

    private static final double DOUBTFUL_MAC = 0.6;
    private static final double NEAR_FREQUENCY = 1.5;

    /** The distance that a mode without a partner counts as. No pair that is allowed is further apart. */
    private static final double UNPAIRED = 1.5;

    private final Correlation forced;
    private final List<TestMode> modes;

    /** For each measured mode, the index of its partner, or −1. */
    private final int[] partner;

    private Matching(Correlation forced, Correlation nominal) {
        this.forced = forced;
        modes = forced.problem().modes();
        partner = new int[modes.size()];
        for (int[] test : forced.problem().tests()) {
            int count = forced.candidatesFor(test[0]).size();
            int[] cheapest = Assignment.cheapest(Arrays.stream(test)
                    .mapToObj(i -> IntStream.range(0, count + test.length)
                            .mapToDouble(k -> k < count ? distance(i, k, nominal) : withoutPartner(i))
                            .toArray())
                    .toArray(double[][]::new));
            IntStream.range(0, test.length)
                    .forEach(row -> partner[test[row]] = cheapest[row] < count ? cheapest[row] : -1);
        }
    }

    /** Matches the nominal model's modes. */
    public static Matching ofNominal(Correlation nominal) {
        return new Matching(nominal, nominal);
    }

    /** Matches the updated model's. A mode without a shape goes with the one that is most like its nominal partner. */
    static Matching ofUpdated(Correlation updated, Correlation nominal) {
        return new Matching(updated, nominal);
    }

    private double withoutPartner(int i) {
        return modes.get(i).measured().modelMode().isPresent() ? Correlation.RULED_OUT : UNPAIRED;
    }

    private double distance(int i, int k, Correlation nominal) {
        TestMode mode = modes.get(i);
        NaturalMode candidate = forced.candidatesFor(i).get(k);
        double ratio = candidate.frequencyHz() / mode.frequencyHz();
        if (!mode.mayBe(k) || mode.measured().modelMode().isPresent()) {
            return mode.mayBe(k) ? 0 : Correlation.RULED_OUT;
        }
        if (!mode.hasShape()) {
            return 1 - likeness(i, k, nominal.partnerOf(i).shape());
        }
        double mac = combination(i, k).mac();
        if (mac < UNRELATED_MAC || (mac < DOUBTFUL_MAC && Math.max(ratio, 1 / ratio) > NEAR_FREQUENCY)) {
            return Correlation.RULED_OUT;
        }
        return UNPAIRED * Math.tanh(Correlation.distance(mac, ratio) / UNPAIRED);
    }

    /** Frequencies that differ by less than the test's own error are one repeated frequency, as far as it can tell. */
    private Combination combination(int i, int k) {
        return new Combination(
                modes.get(i), forced.candidatesFor(i), k, modes.get(i).eigenvalueError());
    }

    /** Returns the MAC over all DOFs, weighted by the mass, between a shape and one of a measured mode's candidates. */
    private double likeness(int i, int k, double[] shape) {
        SparseMatrix mass = forced.problem().structure().mass();
        double[] other = forced.candidatesFor(i).get(k).shape();
        double[] inertia = mass.times(shape);
        return Math.pow(Vectors.dot(inertia, other), 2)
                / (Vectors.dot(inertia, shape) * Vectors.dot(mass.times(other), other));
    }

    /** Tells whether a measured shape's partner shares its frequency with another mode, as far as the test can tell. */
    boolean isRepeated(int i) {
        return partner[i] >= 0
                && modes.get(i).hasShape()
                && combination(i, partner[i]).size() > 1;
    }

    /** Returns the number of the mode that a shape is mostly made of, if that is not the partner or a copy of it. */
    OptionalInt otherModeIn(int i, double[] shape, double[] inertia) {
        List<NaturalMode> candidates = forced.candidatesFor(i);
        double[] amplitudes =
                Vectors.dots(candidates.stream().map(NaturalMode::shape).toList(), inertia);
        int main = TestMode.largestEntry(amplitudes);
        boolean isMostly = Math.pow(amplitudes[main], 2) > Vectors.dot(shape, inertia) / 2;
        boolean isPartner = partner[i] >= 0
                && Math.abs(candidates.get(main).eigenvalue()
                                        / candidates.get(partner[i]).eigenvalue()
                                - 1)
                        <= modes.get(i).eigenvalueError();
        return isMostly && !isPartner ? OptionalInt.of(main + 1) : OptionalInt.empty();
    }

    public List<ModePair> pairs() {
        return IntStream.range(0, partner.length).mapToObj(this::pair).toList();
    }

    private ModePair pair(int i) {
        TestMode mode = modes.get(i);
        if (partner[i] < 0) {
            return ModePair.unpaired(mode.name(), mode.frequencyHz());
        }
        return new ModePair(
                mode.name(),
                mode.frequencyHz(),
                partner[i] + 1,
                forced.candidatesFor(i).get(partner[i]).frequencyHz(),
                mode.hasShape() ? combination(i, partner[i]).mac() : Double.NaN);
    }

    /** Returns the partners' shapes at all DOFs, and zeros for a mode that has none. */
    public List<Vector> shapes() {
        return IntStream.range(0, partner.length)
                .mapToObj(i -> partner[i] < 0
                        ? new double[forced.problem().structure().size()]
                        : modes.get(i).hasShape()
                                ? combination(i, partner[i]).shape()
                                : forced.candidatesFor(i).get(partner[i]).shape())
                .map(Vector::of)
                .toList();
    }
}

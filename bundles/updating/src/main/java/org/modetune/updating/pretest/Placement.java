package org.modetune.updating.pretest;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.modetune.linalg.Compute;

/**
 * Chooses, among the sets of sensors that find the most modes, the one with the largest determinant of the information. It adds
 * the best sensor, one at a time, and then exchanges sensors while that gains. The result is a local optimum, and does not depend
 * on the number of threads.
 *
 * <p>Many candidates are thinned to a shortlist, the best of each stretch of their list. It is drawn up again for the sensors
 * that were chosen from it, until that gains next to nothing.
 */
final class Placement {
    private static final int SHORTLIST = 500;
    private static final int MOST_STARTS = 8;
    private static final int MOST_SHORTLISTS = 6;

    /** Gains in the determinant's logarithm: a smaller one is a tie, and a shortlist must bring the second to earn another. */
    private static final double TIE = 1e-7;

    private static final double WORTHWHILE = 0.01;

    /** A rough count of the operations that it takes to try one candidate. */
    private static final double WORK = 5000;

    private final Information before;
    private final int candidateCount;
    private final Compute compute;

    Placement(Information before, int candidateCount, Compute compute) {
        this.before = before;
        this.candidateCount = candidateCount;
        this.compute = compute;
    }

    /** Returns the places of so many candidates, ascending. */
    int[] choose(int count) {
        int[] firsts = bestFirstSensors();
        if (count == 1) {
            return new int[] {firsts[0]};
        }
        int[] shortlist = shortlistBeside(new int[] {firsts[0]});
        int[] best = exchanged(grown(firsts[0], count, shortlist), shortlist);
        for (int start = 1; start < firsts.length; start++) {
            int[] other = exchanged(grown(firsts[start], count, shortlist), shortlist);
            best = valueOf(other) > valueOf(best) + TIE ? other : best;
        }
        for (int round = 1; round < MOST_SHORTLISTS && candidateCount > SHORTLIST; round++) {
            double value = valueOf(best);
            best = exchanged(best, shortlistBeside(best));
            if (valueOf(best) < value + WORTHWHILE) {
                break;
            }
        }
        return Arrays.stream(best).sorted().toArray();
    }

    /** Returns the candidates to start from: several if there are so few that a start costs little. */
    private int[] bestFirstSensors() {
        double[] coverage = scores(IntStream.range(0, candidateCount).toArray(), before::coverageAt);
        return IntStream.range(0, candidateCount)
                .boxed()
                .sorted(Comparator.comparingDouble(candidate -> -Math.rint(coverage[candidate] / TIE)))
                .limit(Math.max(1, Math.min(MOST_STARTS, 2 * SHORTLIST / candidateCount)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private int[] shortlistBeside(int[] chosen) {
        int[] all = IntStream.range(0, candidateCount).toArray();
        if (candidateCount <= SHORTLIST) {
            return all;
        }
        int[] others = without(all, chosen);
        double[] values = valuesBeside(chosen, others);
        int stretches = Math.min(SHORTLIST, others.length);
        IntUnaryOperator startOf = stretch -> (int) ((long) stretch * others.length / stretches);
        IntStream leaders = IntStream.range(0, stretches)
                .map(stretch -> others[largest(values, startOf.applyAsInt(stretch), startOf.applyAsInt(stretch + 1))]);
        return IntStream.concat(Arrays.stream(chosen), leaders).toArray();
    }

    private int[] grown(int first, int count, int[] shortlist) {
        int[] chosen = {first};
        while (chosen.length < count) {
            int[] others = without(shortlist, chosen);
            int next = others[largest(valuesBeside(chosen, others), 0, others.length)];
            chosen = IntStream.concat(Arrays.stream(chosen), IntStream.of(next)).toArray();
        }
        return chosen;
    }

    /** Goes round the sensors until none has a better place. */
    private int[] exchanged(int[] start, int[] shortlist) {
        int[] chosen = start.clone();
        double value = valueOf(chosen);
        for (int slot = 0, settled = 0; settled < chosen.length; slot = (slot + 1) % chosen.length, settled++) {
            int[] rest = without(chosen, new int[] {chosen[slot]});
            int[] others = without(shortlist, rest);
            double[] values = valuesBeside(rest, others);
            int best = largest(values, 0, others.length);
            if (values[best] > value + TIE) {
                chosen[slot] = others[best];
                value = values[best];
                settled = 0;
            }
        }
        return chosen;
    }

    private double valueOf(int[] chosen) {
        return before.with(chosen).merit();
    }

    private double[] valuesBeside(int[] chosen, int[] others) {
        Information known = before.with(chosen);
        return scores(others, candidate -> known.with(candidate).merit());
    }

    private double[] scores(int[] candidates, IntToDoubleFunction score) {
        double[] scores = new double[candidates.length];
        compute.forEach(scores.length, WORK * scores.length, (k, worker) -> {
            compute.checkpoint();
            scores[k] = score.applyAsDouble(candidates[k]);
        });
        return scores;
    }

    /** Of values that tie, as those of a symmetric structure do, the first wins. */
    private static int largest(double[] values, int from, int to) {
        int largest = from;
        for (int k = from + 1; k < to; k++) {
            largest = values[k] > values[largest] + TIE ? k : largest;
        }
        return largest;
    }

    private static int[] without(int[] candidates, int[] taken) {
        BitSet isTaken = new BitSet();
        Arrays.stream(taken).forEach(isTaken::set);
        return Arrays.stream(candidates).filter(c -> !isTaken.get(c)).toArray();
    }
}

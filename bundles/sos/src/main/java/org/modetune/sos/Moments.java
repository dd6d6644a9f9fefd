package org.modetune.sos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import org.modetune.api.solver.Monomial;
import org.modetune.linalg.Vectors;
import org.modetune.sdp.SdpSolution;

/** The first and second moments of a solved relaxation, and the points that they suggest. */
final class Moments {
    /**
     * The largest variance, in units of a variable's scale, of moments that count as one point's. Where the objective
     * is zero at its minimum, variances shrink only as the square root of the SDP's gap.
     */
    private static final double POINT_VARIANCE = 1e-3;

    /** In standard deviations. Two points of equal weight lie at ±1, and one with a tenth of the weight at 3. */
    private static final double[] ALONG_WIDEST = {1, -1, 3, -3};

    /** For mixtures of more than two points. Each costs one local search, which is little beside the SDP. */
    private static final int RANDOM_CANDIDATES = 8;

    private record Covariance(int other, double value) {}

    private final ShiftedProblem problem;
    private final double[] mean;
    private final double[] variance;
    private final List<List<Covariance>> covariances = new ArrayList<>();

    Moments(MomentProgram program, SdpSolution solution) {
        problem = program.problem;
        double[] moments = solution.variables();
        mean = new double[problem.centre.length];
        variance = new double[mean.length];
        for (int k = 0; k < mean.length; k++) {
            Integer first = program.moments.get(Monomial.of(k));
            mean[k] = first == null ? 0 : moments[first];
            covariances.add(new ArrayList<>());
        }
        program.moments.forEach((monomial, index) -> {
            if (monomial.degree() == 2) {
                int i = monomial.factor(0);
                int j = monomial.factor(1);
                double covariance = moments[index] - mean[i] * mean[j];
                if (i == j) {
                    variance[i] = Math.max(0, covariance);
                } else {
                    covariances.get(i).add(new Covariance(j, covariance));
                    covariances.get(j).add(new Covariance(i, covariance));
                }
            }
        });
    }

    /** Tells whether the matrix of moments up to degree 2 has rank one, so that the mean is the minimiser. */
    boolean isRankOne() {
        return Vectors.maxAbs(variance) <= POINT_VARIANCE;
    }

    /**
     * Returns points from which to search: the mean, as in equation (17), and if that is a mixture, points along its
     * widest direction and around it.
     */
    List<double[]> candidates() {
        List<double[]> offsets = new ArrayList<>(List.of(new double[mean.length]));
        if (!isRankOne()) {
            double[] widest = widestDirection();
            Arrays.stream(ALONG_WIDEST).forEach(length -> offsets.add(Vectors.scale(widest.clone(), length)));
            Random random = new Random(1);
            for (int draw = 0; draw < RANDOM_CANDIDATES; draw++) {
                offsets.add(Arrays.stream(variance)
                        .map(spread -> Math.sqrt(spread) * random.nextGaussian())
                        .toArray());
            }
        }
        offsets.forEach(offset -> Vectors.add(offset, 1, mean));
        return offsets.stream().map(problem::unshifted).toList();
    }

    /**
     * For a mixture of two points, the line through both. A sparse relaxation knows only some covariances, so each
     * variable is regressed on the widest one that is already placed.
     */
    private double[] widestDirection() {
        Comparator<Integer> widestFirst = Comparator.comparingDouble(k -> -variance[k]);
        int first = IntStream.range(0, mean.length).boxed().min(widestFirst).orElseThrow();
        double[] direction = new double[mean.length];
        direction[first] = Math.sqrt(variance[first]);
        BitSet placed = new BitSet();
        placed.set(first);
        PriorityQueue<Integer> frontier = new PriorityQueue<>(widestFirst);
        for (Integer from = first; from != null && variance[from] > 0; from = frontier.poll()) {
            for (Covariance covariance : covariances.get(from)) {
                if (!placed.get(covariance.other)) {
                    placed.set(covariance.other);
                    direction[covariance.other] = direction[from] * covariance.value / variance[from];
                    frontier.add(covariance.other);
                }
            }
        }
        return direction;
    }
}

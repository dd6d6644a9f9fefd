package org.modetune.sdp;

import java.util.function.DoublePredicate;

/**
 * Finds how far a direction can be followed inside the cone.
 *
 * <p>It searches with trial Cholesky factorisations rather than eigenvalues: most blocks pass the first trial, a
 * failing trial ends early, and the accepted point is known to be positive definite in floating point.
 */
final class StepLength {
    /** Bisections after the length is bracketed, for a predictor and for a step that is taken. */
    static final int ROUGH = 2;

    static final int FINE = 4;

    private static final double SHORTEST = 1e-10;

    private StepLength() {}

    /** Returns the step that goes {@code fraction} of the way to the boundary on each side, and at most all the way. */
    static Iterate.Step along(Blockwise blocks, Iterate from, Iterate direction, double fraction, int bisections) {
        double[] lengths = new double[2];
        blocks.compute.forEach(2, blocks.work(), (side, worker) -> {
            double[][] start = side == 0 ? from.primal : from.dual;
            double[][] change = side == 0 ? direction.primal : direction.dual;
            double length = 1 / fraction;
            for (int b = 0; b < start.length; b++) {
                length = longest(
                        definiteness(blocks, blocks.problem.blockSize(b), start[b], change[b]), length, bisections);
            }
            lengths[side] = length == 1 / fraction ? 1 : fraction * length;
        });
        return new Iterate.Step(direction, lengths[0], lengths[1]);
    }

    private static DoublePredicate definiteness(Blockwise blocks, int size, double[] start, double[] change) {
        double[] trial = new double[start.length];
        return length -> {
            for (int i = 0; i < trial.length; i++) {
                trial[i] = start[i] + length * change[i];
            }
            if (size > 100) {
                blocks.compute.checkpoint();
            }
            return blocks.compute.kernels().cholesky(size, size, trial);
        };
    }

    private static double longest(DoublePredicate inside, double limit, int bisections) {
        double outside = limit;
        double length = limit;
        for (double shrink = 0.9; !inside.test(length); shrink = Math.max(0.3, shrink * shrink)) {
            if (length < SHORTEST) {
                return 0;
            }
            outside = length;
            length *= shrink;
        }
        for (int k = 0; k < bisections && length < outside; k++) {
            double middle = 0.5 * (length + outside);
            if (inside.test(middle)) {
                length = middle;
            } else {
                outside = middle;
            }
        }
        return length;
    }
}

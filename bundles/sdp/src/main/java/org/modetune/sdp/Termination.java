package org.modetune.sdp;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Watches the iterates, keeps the best, and says when and why to stop. */
final class Termination {
    /** A ray proves infeasibility once any feasible point would be larger than the data by this factor. */
    private static final double RAY_FACTOR = 1e9;

    /** Y is feasible enough to be rounded to a proof, and x is feasible enough to show that a goal is out of reach. */
    private static final double PROVING = 1e-12;

    private static final double TELLING = 1e-6;

    /** A shortfall is known well enough once the gap is this share of it, or once it is this many times the goal's size. */
    private static final double SHORTFALL_ACCURACY = 0.1;

    private static final double HOPELESS = 10;

    private static final int PATIENCE = 20;
    private static final int PATIENCE_NEAR_OPTIMUM = 5;

    private final SdpSettings settings;
    private final Form form;
    private @Nullable Iterate best;
    private double bestError = Double.POSITIVE_INFINITY;

    /** The lowest infeasibilities, error and complementarity that counted as progress. */
    private final double[] records =
            DoubleStream.generate(() -> Double.MAX_VALUE).limit(4).toArray();

    private int iterations = -1;
    private int lastProgress;

    Termination(SdpSettings settings, Form form) {
        this.settings = settings;
        this.form = form;
    }

    Optional<SdpStatus> check(Iterate iterate, Residuals residuals) {
        iterations++;
        double error = residuals.error();
        if (best == null || error < bestError) {
            best = iterate;
            bestError = error;
        }
        noteProgress(
                residuals.primalInfeasibility(),
                residuals.dualInfeasibility(),
                error,
                isNearOptimum() ? Double.MAX_VALUE : residuals.complementarity);
        if (error <= settings.tolerance()) {
            return Optional.of(SdpStatus.OPTIMAL);
        }
        if (!Double.isFinite(error)) {
            return Optional.of(givingUp(SdpStatus.NUMERICAL_ERROR));
        }
        if (settings.goal().isPresent() && decides(residuals, settings.goal().getAsDouble())) {
            best = iterate;
            return Optional.of(SdpStatus.STOPPED);
        }
        boolean primalInfeasible = isRay(
                residuals.dualObjective - form.problem().offset,
                residuals.dualNorm + residuals.costNorm,
                residuals.constantNorm);
        boolean dualInfeasible = isRay(
                form.problem().offset - residuals.primalObjective,
                residuals.primalNorm + residuals.constantNorm,
                residuals.costNorm);
        if (primalInfeasible || dualInfeasible) {
            best = iterate;
            return Optional.of(
                    primalInfeasible != form.swapsSides() ? SdpStatus.PRIMAL_INFEASIBLE : SdpStatus.DUAL_INFEASIBLE);
        }
        if (iterations >= settings.iterationLimit()) {
            return Optional.of(SdpStatus.ITERATION_LIMIT);
        }
        if (iterations - lastProgress >= (isNearOptimum() ? PATIENCE_NEAR_OPTIMUM : PATIENCE)) {
            return Optional.of(givingUp(SdpStatus.STALLED));
        }
        return Optional.empty();
    }

    /** Tells whether an iterate settles if the optimum of the problem as given reaches a goal. */
    private boolean decides(Residuals residuals, double goal) {
        boolean swapped = form.swapsSides();
        double lower = swapped ? -residuals.primalObjective : residuals.dualObjective;
        double upper = swapped ? -residuals.dualObjective : residuals.primalObjective;
        boolean lowerHolds = (swapped ? residuals.primalInfeasibility() : residuals.dualInfeasibility()) <= PROVING;
        boolean upperHolds = (swapped ? residuals.dualInfeasibility() : residuals.primalInfeasibility()) <= TELLING;
        double shortfall = goal - upper;
        return (lowerHolds && lower >= goal)
                || (upperHolds && lowerHolds && upper - lower <= SHORTFALL_ACCURACY * shortfall)
                || (upperHolds && shortfall > HOPELESS * (1 + Math.abs(goal)));
    }

    private void noteProgress(double... measures) {
        for (int k = 0; k < measures.length; k++) {
            if (measures[k] < 0.9 * records[k] && records[k] > settings.tolerance()) {
                records[k] = measures[k];
                lastProgress = iterations;
            }
        }
    }

    /** Tells whether one side gains so much for its violation of the homogeneous constraints that it is a ray. */
    private static boolean isRay(double gain, double violation, double objectiveNorm) {
        return gain > RAY_FACTOR * (1 + violation) * objectiveNorm;
    }

    private boolean isNearOptimum() {
        return bestError <= Math.sqrt(settings.tolerance());
    }

    /** Returns the status when no further progress is possible for the given reason. */
    SdpStatus givingUp(SdpStatus reason) {
        return isNearOptimum() ? SdpStatus.ALMOST_OPTIMAL : reason;
    }

    Iterate best() {
        return best != null ? best : Iterate.startingPoint(form.problem());
    }

    int iterations() {
        return Math.max(0, iterations);
    }
}

package org.modetune.updating.search;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.modetune.api.Bounds;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.numerics.Linearisation;
import org.modetune.updating.objective.Fit;

/**
 * Finds a local minimum of a misfit within bounds. Each step minimises the damped Gauss-Newton model over the box, and
 * the damping follows Nielsen (1999). Parameters are relative changes, so one damping suits them all.
 */
final class LevenbergMarquardt {
    private static final int MAX_TRIALS = 300;
    /** The first damping, relative to the largest curvature: the first step is nearly Gauss-Newton's. */
    private static final double FIRST_DAMPING = 1e-5;

    /** A step in θ, or a relative fall of the misfit, below which only rounding is left. */
    private static final double SMALLEST_STEP = 1e-12;

    private static final double SMALLEST_FALL = 1e-13;

    /** The most by which one good step lowers the damping. */
    private static final double FASTEST_RELIEF = 0.1;

    private final List<Bounds> bounds;
    private final Compute compute;

    private final int stepLimit;

    LevenbergMarquardt(List<Bounds> bounds, Compute compute) {
        this(bounds, compute, MAX_TRIALS);
    }

    private LevenbergMarquardt(List<Bounds> bounds, Compute compute, int stepLimit) {
        this.bounds = bounds;
        this.compute = compute;
        this.stepLimit = stepLimit;
    }

    /** Returns a search that ends after so many steps downhill. */
    LevenbergMarquardt withStepLimit(int steps) {
        return new LevenbergMarquardt(bounds, compute, steps);
    }

    /** Returns the minimum that it reaches from a fit within the bounds, telling {@code listener} of each better one. */
    <F extends Fit> F minimise(F start, BiFunction<F, double[], F> misfit, Consumer<Fit> listener) {
        F fit = start;
        Linearisation model = fit.linearise(compute);
        double size = Vectors.maxAbs(model.curvature());
        double damping = FIRST_DAMPING * size;
        double growth = 2;
        for (int count = 0, steps = 0; count < MAX_TRIALS && size > 0; count++) {

            double[] from = fit.theta();
            double[] trial = BoxStep.from(from, model, damping, bounds, compute);
            double[] step = trial.clone();
            Vectors.add(step, -1, from);
            double predicted = model.predictedFall(step);
            if (Vectors.maxAbs(step) <= SMALLEST_STEP || predicted <= SMALLEST_FALL * fit.value()) {
                break;
            }
            F next = misfit.apply(fit, trial);
            double gain = (fit.value() - next.value()) / predicted;
            if (gain > 0) {
                fit = next;
                listener.accept(fit);
                if (++steps == stepLimit) {
                    break;
                }
                model = fit.linearise(compute);
                damping *= Math.max(FASTEST_RELIEF, 1 - Math.pow(2 * gain - 1, 3));
                growth = 2;
            } else if (fit.isZero()) {
                break;
            } else {
                damping *= growth;
                growth *= 2;
            }
        }
        return fit;
    }
}

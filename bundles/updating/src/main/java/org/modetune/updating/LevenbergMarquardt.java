package org.modetune.updating;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.modetune.api.Bounds;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;

/**
 * Finds a local minimum of a misfit within bounds. Each step minimises the damped Gauss-Newton model over the box, and
 * the damping follows Nielsen (1999). Parameters are relative changes, so one damping suits them all.
 */
final class LevenbergMarquardt {
    private static final int MAX_TRIALS = 300;
    private static final double FIRST_DAMPING = 1e-5;
    private static final double SMALLEST_STEP = 1e-12;
    private static final double SMALLEST_FALL = 1e-13;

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
    <F extends Fit> F minimise(Function<double[], F> misfit, F start, Consumer<Fit> listener) {
        F fit = start;
        Linearisation model = fit.linearise();
        double size = Vectors.maxAbs(model.curvature);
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
            F next = misfit.apply(trial);
            double gain = (fit.value() - next.value()) / predicted;
            if (gain > 0) {
                fit = next;
                listener.accept(fit);
                if (++steps == stepLimit) {
                    break;
                }
                model = fit.linearise();
                damping *= Math.max(0.1, 1 - Math.pow(2 * gain - 1, 3));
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

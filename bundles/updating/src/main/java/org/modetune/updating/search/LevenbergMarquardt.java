package org.modetune.updating.search;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.numerics.Linearisation;
import org.modetune.updating.objective.Chart;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Unknowns;

/**
 * Finds a local minimum of a misfit within a box. Each step minimises the damped Gauss-Newton model over the box, in the
 * coordinates of a {@link Chart}, so one damping suits all parameters. The damping follows Nielsen (1999).
 *
 * @param stepLimit after so many steps downhill the search ends
 * @param smallestFall it ends too when the misfit would fall by less than this share
 */
record LevenbergMarquardt(Unknowns unknowns, List<Bounds> box, Compute compute, int stepLimit, double smallestFall) {
    private static final int MAX_TRIALS = 300;

    /** The first damping, relative to the largest curvature: the first step is nearly Gauss-Newton's. */
    private static final double FIRST_DAMPING = 1e-5;

    /** A step, or a relative fall of the misfit, below which only rounding is left. */
    private static final double SMALLEST_STEP = 1e-12;

    private static final double SMALLEST_FALL = 1e-13;

    /** The most by which one good step lowers the damping. */
    private static final double FASTEST_RELIEF = 0.1;

    /** A parameter that spans decades moves by at most a factor of ten in a step, since its effect soon levels off. */
    private static final double LONGEST_LOG_STEP = Math.log(10);

    LevenbergMarquardt(Unknowns unknowns, List<Bounds> box, Compute compute) {
        this(unknowns, box, compute, MAX_TRIALS, SMALLEST_FALL);
    }

    LevenbergMarquardt withStepLimit(int steps) {
        return new LevenbergMarquardt(unknowns, box, compute, steps, smallestFall);
    }

    LevenbergMarquardt withSmallestFall(double share) {
        return new LevenbergMarquardt(unknowns, box, compute, stepLimit, share);
    }

    /** Returns the minimum that it reaches from a fit within the box, or the first better fit that is {@code enough}. */
    <F extends Fit> F minimise(F start, BiFunction<F, double[], F> misfit, Predicate<Fit> enough) {
        F fit = start;
        Chart chart = new Chart(unknowns, fit.theta());
        Linearisation model = chart.scaled(fit.linearise(compute));
        double size = Vectors.maxAbs(model.curvature());
        double damping = FIRST_DAMPING * size;
        double growth = 2;
        for (int count = 0, steps = 0; count < MAX_TRIALS && size > 0; count++) {
            double[] step = BoxStep.from(new double[box.size()], model, damping, reach(chart), compute);
            double predicted = model.predictedFall(step);
            if (Vectors.maxAbs(step) <= SMALLEST_STEP || predicted <= smallestFall * fit.value()) {
                break;
            }
            F next = misfit.apply(fit, after(chart, step));
            double gain = (fit.value() - next.value()) / predicted;
            if (gain > 0) {
                fit = next;
                if (enough.test(fit) || ++steps == stepLimit) {
                    break;
                }
                chart = new Chart(unknowns, fit.theta());
                model = chart.scaled(fit.linearise(compute));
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

    private List<Bounds> reach(Chart chart) {
        return IntStream.range(0, box.size())
                .mapToObj(j -> {
                    Bounds room = chart.coordinates(j, box.get(j));
                    return unknowns.get(j).spansDecades()
                            ? new Bounds(room.clamp(-LONGEST_LOG_STEP), room.clamp(LONGEST_LOG_STEP))
                            : room;
                })
                .toList();
    }

    private double[] after(Chart chart, double[] step) {
        return IntStream.range(0, step.length)
                .mapToDouble(j -> chart.theta(j, step[j], box.get(j)))
                .toArray();
    }
}

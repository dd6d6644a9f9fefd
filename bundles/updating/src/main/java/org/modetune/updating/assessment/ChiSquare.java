package org.modetune.updating.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.modetune.api.update.Objective;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.objective.TestMode;
import org.modetune.updating.words.Names;

/** Judges a misfit against its error levels. If they and the model are right, it is about χ². */
final class ChiSquare {
    /** A normal variable is this far above its mean once in a thousand times. */
    private static final double RARELY = 3.09;

    /** An outlier misfits, for each of its numbers, this many times more than the middle one of the other modes. */
    private static final double STANDS_OUT = 4;

    private final Problem problem;
    private final Fit fit;
    private final int degreesOfFreedom;

    /** A mode gives a frequency and its readings, less one for their scale. Each parameter that the data set takes one. */
    ChiSquare(Problem problem, Fit fit, Objective objective, List<ParameterEstimate> estimates) {
        this.problem = problem;
        this.fit = fit;
        long set = IntStream.range(0, estimates.size())
                .filter(j -> problem.unknowns().get(j).prior().isEmpty()
                        && !estimates.get(j).atBound())
                .count();
        int numbers = problem.modes().stream()
                .mapToInt(mode -> objective == Objective.MAC ? Math.min(2, numbersIn(mode)) : numbersIn(mode))
                .sum();
        degreesOfFreedom = (int) Math.max(0, numbers - set);
    }

    private static int numbersIn(TestMode mode) {
        return Math.max(1, mode.shape().length);
    }

    /** The cube root of χ² over its mean is nearly normal (Wilson and Hilferty, 1931). */
    private static boolean isRare(double value, int mean) {
        double variance = 2.0 / (9 * mean);
        return Math.cbrt(value / mean) > 1 - variance + RARELY * Math.sqrt(variance);
    }

    int degreesOfFreedom() {
        return degreesOfFreedom;
    }

    boolean isOutlier(int i) {
        double[] shares = fit.shares();
        double[] others = IntStream.range(0, shares.length)
                .filter(other -> other != i)
                .mapToDouble(other -> shares[other] / numbersIn(problem.modes().get(other)))
                .sorted()
                .toArray();
        int numbers = numbersIn(problem.modes().get(i));
        return others.length > 0
                && isRare(shares[i], numbers)
                && shares[i] / numbers > STANDS_OUT * others[(others.length - 1) / 2];
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        int expected = Math.max(1, degreesOfFreedom);
        if (isRare(fit.value(), expected)) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The misfit is %.1f times what the stated errors explain (χ² = %.4g for %d degrees of freedom). Either they are too small or the model has errors that these parameters cannot mend, and the standard deviations are too small by as much.",
                    Math.sqrt(fit.value() / expected),
                    fit.value(),
                    degreesOfFreedom));
        }
        Names.ofThose(
                        IntStream.range(0, problem.modes().size()).boxed().toList(),
                        this::isOutlier,
                        i -> problem.modes().get(i).name() + " (" + Names.percent(fit.shares()[i] / fit.value())
                                + " of the misfit)")
                .ifPresent(names -> warnings.add("Measured mode " + names
                        + " is an outlier: it fits far worse than its error levels and the other modes allow. Check its"
                        + " frequency, its sensors and its pairing, or leave it out."));
        return warnings;
    }
}

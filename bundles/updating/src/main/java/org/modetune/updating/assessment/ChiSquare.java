package org.modetune.updating.assessment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.words.Names;

/** Judges a misfit against its error levels. If they and the model are right, it is about χ². */
final class ChiSquare {
    /** A normal variable is this far above its mean once in a thousand times. */
    private static final double RARELY = 3.09;

    /** An outlier is this many times further above its mean than the middle one of the other modes. */
    private static final double STANDS_OUT = 4;

    /** It also has this share of the whole misfit. A true outlier pulls the other modes a little off too. */
    private static final double NOTABLE_SHARE = 0.1;

    private final Problem problem;
    private final Fit fit;
    private final double[] means;
    private final int degreesOfFreedom;

    /** The degrees of freedom are what the errors add to the modes and the priors, less what the parameters take up. */
    ChiSquare(Problem problem, Fit fit, Vector meanShares, double takenUp, List<ParameterEstimate> estimates) {
        this.problem = problem;
        this.fit = fit;
        means = Arrays.stream(meanShares.toArray())
                .map(mean -> Math.max(1, mean))
                .toArray();
        long priors = problem.unknowns().all().stream()
                .filter(unknown -> unknown.prior().isPresent())
                .count();
        long varying = problem.unknowns().bounds().stream()
                .filter(bounds -> bounds.lower() < bounds.upper())
                .count();
        long free = estimates.stream().filter(estimate -> !estimate.atBound()).count();
        double left =
                Arrays.stream(meanShares.toArray()).sum() + (double) priors - takenUp * free / Math.max(1, varying);
        degreesOfFreedom = (int) Math.max(0, Math.round(left));
    }

    /** The cube root of χ² over its mean is nearly normal (Wilson and Hilferty, 1931). */
    private static boolean isRare(double value, double mean) {
        double variance = 2 / (9 * mean);
        return Math.cbrt(value / mean) > 1 - variance + RARELY * Math.sqrt(variance);
    }

    int degreesOfFreedom() {
        return degreesOfFreedom;
    }

    boolean isOutlier(int i) {
        double[] shares = fit.shares();
        double[] others = IntStream.range(0, shares.length)
                .filter(other -> other != i)
                .mapToDouble(other -> shares[other] / means[other])
                .sorted()
                .toArray();
        return others.length > 0
                && shares[i] > NOTABLE_SHARE * fit.value()
                && isRare(shares[i], means[i])
                && shares[i] / means[i] > STANDS_OUT * others[(others.length - 1) / 2];
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        int expected = Math.max(1, degreesOfFreedom);
        if (isRare(fit.value(), expected)) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The misfit is %.1f times what the stated errors explain (χ² = %s for %d %s of freedom), so the standard deviations are too small by about that factor. Look for a wrong sensor or a missing parameter. If there is none, raise frequencyError and shapeError to what the test and the model can deliver.",
                    Math.sqrt(fit.value() / expected),
                    new BigDecimal(fit.value()).round(new MathContext(3)).toPlainString(),
                    degreesOfFreedom,
                    degreesOfFreedom == 1 ? "degree" : "degrees"));
        }
        IntStream.range(0, problem.modes().size())
                .filter(this::isOutlier)
                .forEach(i ->
                        warnings.add("Measured mode " + problem.modes().get(i).name() + " is an outlier, with "
                                + Names.percent(fit.shares()[i] / fit.value())
                                + " of the misfit: far more than its error levels and the other modes allow. Check its"
                                + " frequency, its sensors and its pairing, or leave it out."));
        return warnings;
    }
}

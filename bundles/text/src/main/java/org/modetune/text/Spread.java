package org.modetune.text;

import java.util.Locale;
import java.util.Optional;
import org.modetune.api.Bounds;
import org.modetune.api.update.ParameterEstimate;

/** How well the data determine a parameter, in words. */
public final class Spread {
    private Spread() {}

    /** Returns a word in place of a standard deviation that measures nothing, since the bounds decide it. */
    public static Optional<String> verdict(ParameterEstimate estimate, Bounds bounds) {
        double most = (bounds.upper() - bounds.lower()) / 2;
        if (most == 0) {
            return Optional.of("fixed");
        }
        if (estimate.isLogarithmic()) {
            most = Math.min(most, (1 + estimate.theta()) * Math.log((1 + bounds.upper()) / (1 + bounds.lower())) / 2);
        }
        return estimate.standardDeviation().orElse(0) < (1 - 1e-9) * most
                ? Optional.empty()
                : Optional.of("undetermined");
    }

    /** Returns the factor by which one standard deviation multiplies or divides the value. */
    public static double factor(ParameterEstimate estimate) {
        return Math.exp(estimate.standardDeviation().orElse(0) / (1 + estimate.theta()));
    }

    /** Returns that factor as in {@code ×/÷ 1.043}. */
    public static String asFactor(ParameterEstimate estimate) {
        return String.format(Locale.ROOT, "×/÷ %.4g", factor(estimate));
    }

    /** Returns the value over the nominal one, for a change that θ would show as −1. */
    public static String ratio(ParameterEstimate estimate) {
        return String.format(Locale.ROOT, "× %.3g", 1 + estimate.theta());
    }
}

package org.modetune.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.modetune.api.update.SpareGroup;
import org.modetune.api.update.Status;
import org.modetune.api.update.UpdateResult;

/** What a result claims and what the analyst does next, in plain words. */
public final class Verdict {
    private static final double CERTIFIED_GAP = 1e-4;

    private Verdict() {}

    /** Returns the status with its meaning, how far that is proved, and the next step, on a line each. */
    public static String of(UpdateResult result) {
        return result.status() + ": " + headline(result.status()) + "\n" + scope(result) + "\n" + nextStep(result);
    }

    /** Returns a sentence that says whether the fit is the best. */
    public static String headline(Status status) {
        return switch (status) {
            case CERTIFIED -> "The updated parameters are proved to be the best fit to the test within their bounds.";
            case CERTIFIED_REDUCED ->
                "The updated parameters are the best fit found, and are proved best for a reduced model, but not for the full one.";
            case BOUNDED -> "The updated parameters are the best fit found, but are not proved best.";
            case LOCAL -> "The updated parameters are the best fit found; nothing proves that there is no better one.";
        };
    }

    /** Says how far a result's proof goes. */
    public static String scope(UpdateResult result) {
        return scope(result.status(), result.value(), result.lowerBound());
    }

    /** Does the same, given the misfit and the bound that is proved for it. */
    public static String scope(Status status, double value, double lowerBound) {
        if (status == Status.CERTIFIED) {
            boolean isBounded = lowerBound > 0 && value - lowerBound <= CERTIFIED_GAP * value;
            return (isBounded ? "No other values lower the misfit by more than 0.01%." : "The fit is exact.")
                    + " That does not show that the model is right, or that no other values fit as well.";
        }
        return status == Status.BOUNDED && lowerBound > 0
                ? "No values within the bounds lower the misfit by more than " + gap(value, lowerBound)
                        + ". That limits the misfit, not the parameters: quite different values may fit as well or better."
                : "Quite different values may fit much better.";
    }

    /** Returns by what share of the value the bound is lower, rounded up so that it is still proved. */
    static String gap(double value, double lowerBound) {
        double share = value > lowerBound ? 1 - lowerBound / value : 0;
        return BigDecimal.valueOf(100 * share)
                        .round(new MathContext(3, RoundingMode.CEILING))
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }

    /** Returns a sentence that says what to do. A doubt about the test or the model comes before one about the proof. */
    public static String nextStep(UpdateResult result) {
        if (result.sensorFits().stream().anyMatch(sensor -> sensor.fault().isPresent())) {
            return "Next, check the sensors that the warnings name, and update again before you use these values.";
        }
        if (result.spareGroups().stream().anyMatch(SpareGroup::isSuggested)) {
            return "Next, consider the missing parameter that a warning suggests, before you use these values.";
        }
        String start = result.warnings().isEmpty() ? "Next, " : "Next, read the warnings. Then ";
        if (result.status() == Status.CERTIFIED) {
            return start + "check that the frequencies match, and that the changes are plausible"
                    + (result.degreesOfFreedom().isPresent() ? " and well above their standard deviations." : ".");
        }
        return start
                + (result.objective().canBeBounded()
                        ? "check that the changes are plausible, and report them as the best fit found, not as the only one."
                        : "check that the changes are plausible. This objective has no proof: for one, choose the objective weighted.");
    }

    /** Returns a sentence that sets the misfit against what the stated errors explain, if the objective uses them. */
    public static Optional<String> chiSquare(UpdateResult result) {
        return result.degreesOfFreedom().stream()
                .mapToObj(count -> "χ² = " + Figures.significant(result.value()) + " for " + count
                        + (count == 1 ? " degree" : " degrees")
                        + " of freedom. If the model and the stated errors are right, the misfit is about "
                        + count + ".")
                .findFirst();
    }

    /** Returns how the proof went, in the solver's terms. */
    public static List<String> details(UpdateResult result) {
        String bound = result.status() == Status.LOCAL && result.lowerBound() <= 0
                ? "No lower bound was proved."
                : "Lower bound on the objective: " + Figures.lowerBound(result.lowerBound()) + ".";
        String gap = result.status() == Status.BOUNDED
                ? " Gap to the lower bound: " + gap(result.value(), result.lowerBound()) + " of the value."
                : "";
        return Stream.concat(Stream.of(bound + gap), result.details().stream()).toList();
    }
}

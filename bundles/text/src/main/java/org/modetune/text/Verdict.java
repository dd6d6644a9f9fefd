package org.modetune.text;

import java.util.Locale;
import java.util.Optional;
import org.modetune.api.update.Status;
import org.modetune.api.update.UpdateResult;

/** What a result claims, in words. */
public final class Verdict {
    private Verdict() {}

    /** Returns the status and a sentence that says what it means. */
    public static String of(UpdateResult result) {
        return result.status() + ": " + meaning(result);
    }

    private static String meaning(UpdateResult result) {
        return switch (result.status()) {
            case CERTIFIED -> "this is the global optimum within the bounds.";
            case CERTIFIED_REDUCED ->
                "this is the global optimum of a reduced model that agrees with the full one here.";
            case BOUNDED -> "this is the best point found; the global optimum lies between it and the lower bound.";
            case LOCAL -> "this is the best point found; it is not proved to be the global optimum.";
        };
    }

    /** Returns a sentence for a gap that remains. */
    public static Optional<String> gap(UpdateResult result) {
        if (result.status() != Status.BOUNDED) {
            return Optional.empty();
        }
        double share = result.value() > result.lowerBound() ? 1 - result.lowerBound() / result.value() : 0;
        return Optional.of(String.format(Locale.ROOT, "Gap to the lower bound: %.3g%% of the value.", 100 * share));
    }

    /** Returns a sentence that sets the value against what the stated errors explain, if the objective uses them. */
    public static Optional<String> chiSquare(UpdateResult result) {
        return result.degreesOfFreedom().stream()
                .mapToObj(count -> "χ² = " + Figures.significant(result.value()) + " for " + count
                        + (count == 1 ? " degree" : " degrees") + " of freedom.")
                .findFirst();
    }
}

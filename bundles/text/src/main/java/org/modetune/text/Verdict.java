package org.modetune.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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

    /** Returns a sentence for a gap that remains, and one for a reduced model. */
    public static List<String> gaps(UpdateResult result) {
        List<String> sentences = new ArrayList<>();
        if (result.status() == Status.BOUNDED) {
            sentences.add("Gap to the lower bound: " + gap(result, result.lowerBound()) + ".");
        }
        result.reduction()
                .ifPresent(reduction -> sentences.add(String.format(
                        Locale.ROOT,
                        "Reduced model: lower bound %s, gap %s; %s a mode, measured error %s%%.",
                        Figures.lowerBound(reduction.lowerBound()),
                        gap(result, reduction.lowerBound()),
                        reduction.basisSize() + (reduction.basisSize() == 1 ? " direction" : " directions"),
                        String.format(
                                Locale.ROOT, reduction.error() < 0.1 ? "%.2g" : "%.0f", 100 * reduction.error()))));
        return List.copyOf(sentences);
    }

    private static String gap(UpdateResult result, double bound) {
        double share = result.value() > bound ? 1 - bound / result.value() : 0;
        return String.format(Locale.ROOT, "%.3g%% of the value", 100 * share);
    }
}

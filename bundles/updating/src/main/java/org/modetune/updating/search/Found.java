package org.modetune.updating.search;

import java.util.List;
import java.util.Optional;
import org.modetune.api.update.Rival;
import org.modetune.updating.objective.Fit;

/**
 * What a search has found.
 *
 * @param minima the other local minima that it came upon
 * @param startsLeft how many of the starts there was no time for
 * @param interruption what cut it short, if anything
 */
public record Found(Fit best, List<Rival> minima, int startsLeft, Optional<Interruption> interruption) {
    /** Returns a point as it is, with no search. */
    public static Found at(Fit fit) {
        return new Found(fit, List.of(), 0, Optional.empty());
    }
}

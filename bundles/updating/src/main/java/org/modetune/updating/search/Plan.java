package org.modetune.updating.search;

import java.time.Duration;
import org.modetune.api.update.UpdateRequest;

/**
 * How widely to search.
 *
 * @param starts the number of starting points, of which the given one is the first
 * @param level minima that are within this of the best value are wanted too
 * @param deadline no start is followed beyond this, in the update's elapsed time
 * @param backedByProof whether a proof will follow, which finds a better point if there is one
 */
public record Plan(int starts, long seed, double level, Duration deadline, boolean backedByProof) {
    public static Plan of(UpdateRequest request, boolean backedByProof) {
        return new Plan(
                request.starts(),
                request.seed(),
                request.rangeLevel(),
                request.timeLimit().dividedBy(backedByProof ? 4 : 2),
                backedByProof);
    }
}

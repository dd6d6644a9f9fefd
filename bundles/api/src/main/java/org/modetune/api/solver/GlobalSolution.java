package org.modetune.api.solver;

import java.util.Optional;
import org.modetune.api.Vector;

/**
 * What a {@link GlobalSolver} found.
 *
 * @param point the best feasible point
 * @param proof the proof of the highest bound; {@link Proof#lowerBound} gives that bound
 * @param relaxation the relaxation that came closest, if any ran
 */
public record GlobalSolution(
        Outcome outcome, Optional<Vector> point, Optional<Proof> proof, Optional<Summary> relaxation) {
    /** Why the solver ended. */
    public enum Outcome {
        /** The bound is within the gap that was asked for. */
        CLOSED,
        /** Every relaxation that was allowed has run. */
        EXHAUSTED,
        /** The next relaxation needs more memory than was allowed. */
        TOO_LARGE,
        /** Time is up, or the next relaxation could not end before it is. */
        OUT_OF_TIME,
        CANCELLED,
        /** A relaxation has no solution, to the solver's accuracy, so no point meets the constraints. */
        INFEASIBLE
    }

    /**
     * A relaxation that ran.
     *
     * @param description its kind and size, for people
     * @param estimate its optimum γ as computed, which unlike a proof's bound takes no account of rounding
     * @param rankOne whether its moments are those of a single point. If not, there are several minimisers or the
     *     relaxation is not exact
     * @param sdpa the relaxation in the sparse SDPA format, if the settings asked for it
     */
    public record Summary(String description, double estimate, boolean rankOne, Optional<String> sdpa) {}
}

package org.modetune.updating.proof.bound;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.linalg.Compute;
import org.modetune.updating.objective.Fit;

/** The work on one box: its best point, and what earlier rounds have taught about bounding the objective in it. Immutable. */
public interface Attempt {
    /** Returns the lowest point that is known in the box. */
    Fit fit();

    /** Tries once to prove that the objective is at least {@code goal} in the box. */
    Round run(double goal, Compute compute);

    /** Returns the attempt on a part of this box, or on another box near it, whose best point is given. */
    Attempt movedTo(List<Bounds> sides, Fit fit);

    /**
     * What one try came to.
     *
     * @param bound as it was checked, whatever the solver believed
     * @param lead a point at which the relaxation suggests that the objective is lower
     * @param next what to do if the bound falls short
     */
    record Round(
            Optional<BoxBound> bound, Optional<GlobalSolution.Summary> relaxation, Optional<Vector> lead, Next next) {
        /** Returns a round in which no relaxation ran. */
        public static Round without(Next next) {
            return new Round(Optional.empty(), Optional.empty(), Optional.empty(), next);
        }
    }

    /** What to do with a box whose bound falls short. */
    sealed interface Next {}

    /** Try again, with what was learnt. */
    record Repeat(Attempt attempt) implements Next {}

    /** Cut the range of one parameter at a θ, or else in the middle, and go on from this attempt in each part. */
    record Split(Attempt attempt, int parameter, OptionalDouble at) implements Next {}

    /** Neither would help. */
    record GiveUp(Ending reason) implements Next {}
}

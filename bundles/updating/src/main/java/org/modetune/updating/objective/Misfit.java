package org.modetune.updating.objective;

import java.util.Optional;
import org.modetune.linalg.Compute;

/** An objective as a function of θ alone: every other unknown is at its best. Immutable. */
public interface Misfit {
    Problem problem();

    Fit at(double[] theta, Compute compute);

    /** Returns the same fit as {@link #at}, and sooner for knowing another of this misfit's. */
    Fit near(Fit known, double[] theta, Compute compute);

    /** Returns the misfit with constants that suit the best point, if its own are too far from those. */
    default Optional<Misfit> recalibratedAt(Fit best, Compute compute) {
        return Optional.empty();
    }

    /**
     * Evaluates a fit's shapes again, without the shortcuts of a search. Returns the same fit if that bears its value out,
     * and otherwise one with the higher value, which is infinite if the structure is not stable.
     */
    default Fit confirmed(Fit fit, Compute compute) {
        return fit;
    }

    /** Returns a fit for the work of one step. Its shapes may be short of their best. */
    default Fit roughlyNear(Fit known, double[] theta, Compute compute) {
        return near(known, theta, compute);
    }
}

package org.modetune.updating.proof.bound;

import org.modetune.api.solver.PolynomialProblem;
import org.modetune.api.solver.Proof;
import org.modetune.updating.search.Watch;

/** A polynomial problem that stands in for an objective. It alone knows what a proof about it shows, and of what. */
public interface StandIn {
    /** Returns the problem for the solver. */
    PolynomialProblem problem();

    /** Returns the problem's point for the fit around which it was made. */
    double[] centre();

    /** Returns the parameters at one of the problem's points. */
    double[] thetaOf(double[] point);

    /** Returns a solver's proof as a certificate holds it. */
    default Proof stored(Proof solved) {
        return solved;
    }

    /** Works out what a certificate's proof shows. */
    Bound check(Proof stored);

    /** Passes on a solver's word for a bound, as what it is a bound on. */
    default void announce(double bound, Watch watch) {
        watch.bounded(bound);
    }
}

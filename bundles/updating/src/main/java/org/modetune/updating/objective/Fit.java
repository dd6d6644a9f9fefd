package org.modetune.updating.objective;

import java.util.List;
import java.util.Optional;
import org.modetune.linalg.Compute;
import org.modetune.updating.numerics.Linearisation;

/** A misfit at one θ. Immutable: the caller must not change the arrays that it returns. */
public interface Fit {
    double[] theta();

    /** Returns the misfit, which is infinite where the structure is not stable. */
    double value();

    /** Returns each measured mode's term of the value. */
    double[] shares();

    /** Returns the value below which the misfit cannot be told from zero, given the rounding of its terms. */
    double roundingLevel();

    /** Returns each measured mode's shape at all DOFs. */
    List<double[]> shapes();

    Linearisation linearise(Compute compute);

    default Spread spread(Compute compute) {
        return new Spread(linearise(compute), Optional.empty());
    }

    default boolean isZero() {
        return value() <= roundingLevel();
    }

    /** Tells whether the fit is exact to so many digits that double precision cannot bound it closely. */
    default boolean isNearlyZero() {
        return value() < Rounding.NEARLY_ZERO * roundingLevel();
    }
}

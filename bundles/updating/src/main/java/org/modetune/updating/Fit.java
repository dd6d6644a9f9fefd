package org.modetune.updating;

import java.util.List;
import java.util.Optional;

/** A misfit at one θ. */
interface Fit {
    double[] theta();

    double value();

    /** Returns the value below which the misfit cannot be told from zero, given the rounding of its terms. */
    double roundingLevel();

    /** Returns each measured mode's shape at all DOFs. */
    List<double[]> shapes();

    Linearisation linearise();

    default Spread spread() {
        return new Spread(linearise(), Optional.empty());
    }

    default boolean isZero() {
        return value() <= roundingLevel();
    }
}

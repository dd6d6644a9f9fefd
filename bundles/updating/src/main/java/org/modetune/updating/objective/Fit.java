package org.modetune.updating.objective;

import java.util.List;
import java.util.Optional;
import org.modetune.linalg.Compute;
import org.modetune.updating.numerics.Linearisation;

/** A misfit at one θ. */
public interface Fit {
    double[] theta();

    double value();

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
}

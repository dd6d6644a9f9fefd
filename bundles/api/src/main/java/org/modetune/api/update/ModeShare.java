package org.modetune.api.update;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** One measured mode's term of the objective, at the best point. */
@ProviderType
public interface ModeShare {
    /** Returns the place of the mode's test in {@link UpdateRequest#tests}. */
    int test();

    /** Returns the term's value. Those of all modes, and the priors, add up to {@link UpdateResult#value}. */
    double misfit();

    /** Returns the constant E by which {@link Objective#WEIGHTED} divides the energy of the mode's residual forces. */
    OptionalDouble energy();

    /** Tells whether the term is beyond what the mode's error levels explain, and far beyond the other modes'. */
    boolean isOutlier();
}

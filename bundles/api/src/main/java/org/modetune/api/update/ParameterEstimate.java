package org.modetune.api.update;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** A parameter's updated value. */
@ProviderType
public interface ParameterEstimate {
    String name();

    /** Returns the change relative to the nominal value. */
    double theta();

    /** Returns the absolute value. */
    double value();

    /** Tells whether a bound, not the data, decided the value. */
    boolean atBound();

    /**
     * Returns the spread of θ that the stated errors cause, to first order. It is at most half the range of the
     * bounds, and that much if the data do not determine θ. It is empty for an objective without error levels.
     */
    OptionalDouble standardDeviation();
}

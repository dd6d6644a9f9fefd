package org.modetune.api.update;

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
}

package org.modetune.api.update;

import java.util.Optional;
import java.util.OptionalDouble;
import org.modetune.api.Bounds;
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
     * bounds, and that much if the data do not determine θ; for a {@linkplain #isLogarithmic logarithmic} parameter, the same
     * holds of the logarithm. It is empty for an objective without error levels.
     */
    OptionalDouble standardDeviation();

    /**
     * Tells whether the parameter {@linkplain Unknown#spansDecades spans decades}. It is then best shown as its value, with
     * the factor exp({@link #standardDeviation} / (1 + θ)) for its spread.
     */
    default boolean isLogarithmic() {
        return false;
    }

    /**
     * Returns a range that is proved to hold this θ wherever the objective is within {@link UpdateResult#rangeLevel} of the
     * best value, if the request asked for ranges. Where nothing more was proved, it is the bounds.
     */
    default Optional<Bounds> provedRange() {
        return Optional.empty();
    }
}

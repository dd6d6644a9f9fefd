package org.modetune.api.update;

import java.util.OptionalDouble;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;

/**
 * A parameter of the host that an update may change.
 *
 * @param bounds the finite range of θ, the change relative to the nominal value
 * @param prior the standard deviation of θ about 0 that is believed before the test
 */
public record Unknown(String name, Bounds bounds, OptionalDouble prior) {
    public Unknown {
        if (!bounds.isFinite()) {
            throw new InputException("parameter \"" + name + "\" needs finite bounds");
        }
        if (prior.isPresent() && !(prior.getAsDouble() > 0 && Double.isFinite(prior.getAsDouble()))) {
            throw new InputException("the prior of parameter \"" + name + "\" must be a positive standard deviation");
        }
    }

    public Unknown(String name, Bounds bounds) {
        this(name, bounds, OptionalDouble.empty());
    }

    public static Unknown of(String name, double lower, double upper) {
        return new Unknown(name, new Bounds(lower, upper));
    }

    public Unknown withPrior(double standardDeviation) {
        return new Unknown(name, bounds, OptionalDouble.of(standardDeviation));
    }
}

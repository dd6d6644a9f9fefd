package org.modetune.api.update;

import java.util.OptionalDouble;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.host.Parameter;

/**
 * A parameter of the host that an update may change.
 *
 * @param bounds the finite range of θ, the change relative to the nominal value
 * @param prior the standard deviation of θ about 0 that is believed before the test
 */
public record Unknown(String name, Bounds bounds, OptionalDouble prior) {
    private static final double DECADES = 30;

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

    /** Returns the unknown for a parameter whose absolute value lies between two limits. */
    public static Unknown within(Parameter parameter, Bounds limits) {
        if (parameter.nominal() == 0) {
            throw new InputException(
                    "parameter \"" + parameter.name() + "\" is 0 in the model, so no factor on it reaches its limits");
        }
        double first = limits.lower() / parameter.nominal() - 1;
        double second = limits.upper() / parameter.nominal() - 1;
        return of(parameter.name(), Math.min(first, second), Math.max(first, second));
    }

    /** Tells whether the value keeps its sign and may vary by more than a factor of 30, so that a logarithm suits it. */
    public boolean spansDecades() {
        return bounds.lower() > -1 && 1 + bounds.upper() > DECADES * (1 + bounds.lower());
    }

    public Unknown withPrior(double standardDeviation) {
        return new Unknown(name, bounds, OptionalDouble.of(standardDeviation));
    }
}

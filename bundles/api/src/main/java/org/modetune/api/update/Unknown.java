package org.modetune.api.update;

import org.modetune.api.Bounds;
import org.modetune.api.InputException;

/**
 * A parameter of the host that an update may change.
 *
 * @param bounds the finite range of θ, the change relative to the nominal value
 */
public record Unknown(String name, Bounds bounds) {
    public Unknown {
        if (!bounds.isFinite()) {
            throw new InputException("parameter \"" + name + "\" needs finite bounds");
        }
    }

    public static Unknown of(String name, double lower, double upper) {
        return new Unknown(name, new Bounds(lower, upper));
    }
}

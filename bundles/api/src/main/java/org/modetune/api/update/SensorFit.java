package org.modetune.api.update;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * How one sensor of one test agrees with the updated model. Its figures are over the measured modes that have a
 * counterpart in the model, each of which is scaled to the readings by least squares.
 */
@ProviderType
public interface SensorFit {
    /** What looks wrong with a sensor. */
    enum Fault {
        /** Its readings have the opposite sign. */
        SIGN,
        /** They are too large or too small by one factor. */
        SCALE,
        /** They are those of another axis of its node. */
        AXIS,
        /** They are another sensor's, which has this one's. */
        SWAP,
        /** They are far off, in none of these ways. */
        UNEXPLAINED
    }

    /** Returns the place of its test in {@link UpdateRequest#tests}. */
    int test();

    String name();

    /**
     * Returns the coordinate modal assurance criterion, from 0 to 1; NaN with fewer than two modes. It does not change
     * with a sensor's sign or scale.
     */
    double comac();

    /** Returns the root mean square of its readings' differences from the model's, in stated errors; NaN without any. */
    double deviation();

    /** Returns its part of the squares of those differences over all sensors of its test; NaN if the fit is exact. */
    double share();

    /** Returns what looks wrong with it, if that is beyond the stated errors and the other sensors' scatter. */
    Optional<Fault> fault();

    /** Returns the fault in a few words, such as {@code swapped with 12.3}. A warning says the rest. */
    Optional<String> finding();
}

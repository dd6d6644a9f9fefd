package org.modetune.api.update;

import java.util.Arrays;
import org.modetune.api.InputException;
import org.modetune.api.Vector;

/** One mode of a test. Immutable. */
public final class MeasuredMode {
    private final String name;
    private final double frequencyHz;
    private final Vector shape;

    private MeasuredMode(String name, double frequencyHz, Vector shape) {
        this.name = name;
        this.frequencyHz = frequencyHz;
        this.shape = shape;
        if (!(frequencyHz > 0 && Double.isFinite(frequencyHz))) {
            throw new InputException("mode " + name + " has the frequency " + frequencyHz + ": it must be positive");
        }
        if (!Arrays.stream(shape.toArray()).allMatch(Double::isFinite)) {
            throw new InputException("the shape of mode " + name + " has an entry that is not a finite number");
        }
        if (Arrays.stream(shape.toArray()).allMatch(entry -> entry == 0)) {
            throw new InputException("the shape of mode " + name + " is zero at every sensor: leave this mode out");
        }
    }

    /** Returns a mode whose shape has one entry for each sensor of the test, in the test's order. */
    public static MeasuredMode of(String name, double frequencyHz, double... shape) {
        return new MeasuredMode(name, frequencyHz, Vector.of(shape));
    }

    public String name() {
        return name;
    }

    public double frequencyHz() {
        return frequencyHz;
    }

    public Vector shape() {
        return shape;
    }
}

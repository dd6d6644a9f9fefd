package org.modetune.updating.proof.minorant;

import java.util.List;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;
import org.modetune.updating.numerics.extended.Ball;
import org.modetune.updating.objective.TestMode;

/** The range of θ on which a minorant holds, and the point θ* in it from which δ is measured. */
public record Box(List<Bounds> sides, Vector centre) {
    /** No product of units underflows, however narrow a side is. */
    private static final int LEAST_EXPONENT = -100;
    /** Tells whether a parameter varies in this box, and did during a mode's test. */
    public boolean varies(int j, TestMode mode) {
        return sides.get(j).lower() < sides.get(j).upper()
                && mode.configuration().varies(j);
    }

    /** Returns a power of two that is about the radius. */
    double unit(int j) {
        return radius(j) > 0 ? Math.scalb(1.0, Math.max(LEAST_EXPONENT, Math.getExponent(radius(j)))) : 1;
    }

    /** Returns a range that holds every δⱼ. */
    Bounds offsets(int j) {
        return new Bounds(
                Ball.of(sides.get(j).lower()).minus(centre.get(j)).lower(),
                Ball.of(sides.get(j).upper()).minus(centre.get(j)).upper());
    }

    /** Returns about the middle of that range. */
    double middle(int j) {
        return offsets(j).lower() / 2 + offsets(j).upper() / 2;
    }

    /** Returns ρ, which no δⱼ is further from {@link #middle}. */
    public double radius(int j) {
        return Math.max(
                Ball.of(offsets(j).lower()).minus(middle(j)).magnitude(),
                Ball.of(offsets(j).upper()).minus(middle(j)).magnitude());
    }
}

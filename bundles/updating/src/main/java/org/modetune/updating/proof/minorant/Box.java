package org.modetune.updating.proof.minorant;

import java.util.List;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;
import org.modetune.updating.numerics.extended.Ball;

/** The range of θ on which a minorant holds, and the point θ* in it from which δ is measured. */
public record Box(List<Bounds> sides, Vector centre) {
    boolean isFixed(int j) {
        return sides.get(j).lower() == sides.get(j).upper();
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
    double radius(int j) {
        return Math.max(
                Ball.of(offsets(j).lower()).minus(middle(j)).magnitude(),
                Ball.of(offsets(j).upper()).minus(middle(j)).magnitude());
    }
}

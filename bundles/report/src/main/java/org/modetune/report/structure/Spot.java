package org.modetune.report.structure;

import java.util.function.Function;
import org.modetune.api.Vector;

/**
 * A point of the structure.
 *
 * @param motion gives its translation from a shape at all the model's DOFs
 */
public record Spot(Point position, Function<Vector, Point> motion) {
    public Point motionIn(Vector shape) {
        return motion.apply(shape);
    }

    /** Returns the spot that stays at a share of the way to another, which may lie outside 0 to 1. */
    Spot towards(double share, Spot other) {
        return new Spot(
                position.times(1 - share).plus(share, other.position),
                shape -> motionIn(shape).times(1 - share).plus(share, other.motionIn(shape)));
    }
}

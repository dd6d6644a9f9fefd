package org.modetune.report.structure;

import java.util.List;
import java.util.function.Function;
import org.modetune.api.Vector;

/**
 * A member that bends, as a cubic Bézier curve. That holds a beam's cubic and a parabola exactly, and a parallel
 * projection of it is the curve of the projected control points.
 */
public record Curve(Spot start, Spot first, Spot second, Spot end) {
    /** Returns Hermite's cubic across a beam. Along it, the motion is linear. */
    static Curve beam(Spot start, Function<Vector, Point> startTurn, Spot end, Function<Vector, Point> endTurn) {
        return new Curve(start, handle(start, startTurn, end), handle(end, endTurn, start), end);
    }

    private static Spot handle(Spot near, Function<Vector, Point> turn, Spot far) {
        Point third = far.position().minus(near.position()).times(1.0 / 3);
        Point axis = third.unit();
        return new Spot(near.position().plus(1, third), shape -> {
            Point own = near.motionIn(shape);
            return own.plus(1, turn.apply(shape).cross(third))
                    .plus(axis.dot(far.motionIn(shape).minus(own)) / 3, axis);
        });
    }

    static Curve parabola(Spot start, Spot middle, Spot end) {
        return new Curve(start, end.towards(4.0 / 3, middle), start.towards(4.0 / 3, middle), end);
    }

    public List<Spot> controls() {
        return List.of(start, first, second, end);
    }

    /** Returns the spot at a share of the way from the start, by de Casteljau's rule. */
    public Spot at(double share) {
        Spot middle = first.towards(share, second);
        return start.towards(share, first)
                .towards(share, middle)
                .towards(share, middle.towards(share, second.towards(share, end)));
    }
}

package org.modetune.report.drawing;

import java.util.List;
import java.util.function.Function;
import org.modetune.report.structure.Point;

/**
 * A polygon of the structure's surface.
 *
 * @param corners around it; on a solid, anticlockwise from outside
 * @param outline the corners with any nodes between them
 * @param isSolid whether it has only one side to show
 */
record Face(List<String> corners, List<String> outline, boolean isSolid) {
    /** A triangle that is thinner than this, for its length, is a line: as are two corners and the node between them. */
    private static final double SLIVER = 1e-6;

    /** Returns the unit normal of a polygon that need not be flat. */
    static <T> Point normal(List<T> around, Function<T, Point> position) {
        Point first = position.apply(around.get(0));
        Point sum = Point.ZERO;
        for (int k = 2; k < around.size(); k++) {
            Point last = position.apply(around.get(k - 1)).minus(first);
            sum = sum.plus(1, last.cross(position.apply(around.get(k)).minus(first)));
        }
        return sum.unit();
    }

    /** Returns by how much a polygon's z exceeds a point's, if it covers the point in x and y, and otherwise 0. */
    static double heightAbove(List<Point> polygon, Point at) {
        Point a = polygon.get(0).minus(at);
        for (int k = 2; k < polygon.size(); k++) {
            Point b = polygon.get(k - 1).minus(at);
            Point c = polygon.get(k).minus(at);
            Point shares = new Point(b.cross(c).z(), c.cross(a).z(), a.cross(b).z());
            double area = shares.x() + shares.y() + shares.z();
            double length = Math.hypot(c.x() - a.x(), c.y() - a.y());
            if (Math.abs(area) > SLIVER * length * length
                    && shares.x() / area >= 0
                    && shares.y() / area >= 0
                    && shares.z() / area >= 0) {
                return shares.dot(new Point(a.z(), b.z(), c.z())) / area;
            }
        }
        return 0;
    }
}

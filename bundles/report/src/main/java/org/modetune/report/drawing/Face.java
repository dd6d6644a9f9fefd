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
}

package org.modetune.report.drawing;

import java.util.Collection;
import org.modetune.report.structure.Point;

/**
 * A parallel projection of a structure on a turntable.
 *
 * @param upright the axis of the turntable, 1 for y or 2 for z
 * @param turn in degrees about that axis; at 0, x points right
 * @param tilt in degrees above the table
 */
record View(int upright, int turn, int tilt) {
    /** Beside the structure's size, a depth below this is none. */
    private static final double FLAT = 1e-4;

    /**
     * Looks straight at points that lie in a plane of the axes, with the later axis upright. Others are seen from above
     * a corner, at uneven angles, so that the members of a grid do not hide each other.
     */
    static View of(Collection<Point> points) {
        Point extent = Point.extent(points);
        double flat = FLAT * extent.length();
        if (extent.y() <= flat) {
            return new View(2, 0, 0);
        }
        if (extent.z() <= flat) {
            return new View(1, 0, 0);
        }
        return extent.x() <= flat ? new View(2, 90, 0) : new View(2, 32, 24);
    }

    /** Returns how far a point lies to the right, upwards and towards the viewer. */
    Point project(Point point) {
        Point level = upright == 2 ? point : new Point(point.x(), -point.z(), point.y());
        double around = Math.toRadians(turn);
        double above = Math.toRadians(tilt);
        double away = level.y() * Math.cos(around) - level.x() * Math.sin(around);
        return new Point(
                level.x() * Math.cos(around) + level.y() * Math.sin(around),
                level.z() * Math.cos(above) + away * Math.sin(above),
                level.z() * Math.sin(above) - away * Math.cos(above));
    }
}

package org.modetune.report;

import java.util.Collection;

/** A parallel projection, given by the directions in space that point right and up on paper. */
record View(Point right, Point up) {
    /** From above a corner, with z upright. The angles are uneven, so that the members of a grid do not hide each other. */
    private static final View OBLIQUE = oblique(Math.toRadians(32), Math.toRadians(21));

    private static final double FLAT = 1e-6;

    /** Looks straight at points that lie in a plane of the axes, with the later axis upright, and obliquely at others. */
    static View of(Collection<Point> points) {
        Point extent = Point.extent(points);
        for (int unused : new int[] {1, 2, 0}) {
            if (extent.along(unused) <= FLAT * extent.length()) {
                return new View(unit(unused == 0 ? 1 : 0), unit(unused == 2 ? 1 : 2));
            }
        }
        return OBLIQUE;
    }

    static Point unit(int axis) {
        return Point.of(other -> other == axis ? 1 : 0);
    }

    private static View oblique(double turn, double tilt) {
        return new View(
                new Point(Math.cos(turn), Math.sin(turn), 0),
                new Point(-Math.sin(turn) * Math.sin(tilt), Math.cos(turn) * Math.sin(tilt), Math.cos(tilt)));
    }

    /** Returns a point on paper, where y runs downwards. */
    Point project(Point point) {
        return new Point(right.dot(point), -up.dot(point), 0);
    }
}

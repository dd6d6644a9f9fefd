package org.modetune.report;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;

/** A position or a motion in space. */
record Point(double x, double y, double z) {

    /** Returns the point with these coordinates along the axes 0 to 2. */
    static Point of(IntToDoubleFunction coordinate) {
        return new Point(coordinate.applyAsDouble(0), coordinate.applyAsDouble(1), coordinate.applyAsDouble(2));
    }

    double along(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    Point plus(double times, Point other) {
        return of(axis -> along(axis) + times * other.along(axis));
    }

    double dot(Point other) {
        return x * other.x + y * other.y + z * other.z;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    /** Returns the sides of the box around some points. */
    static Point extent(Collection<Point> points) {
        return of(axis -> {
            DoubleSummaryStatistics range =
                    points.stream().mapToDouble(point -> point.along(axis)).summaryStatistics();
            return range.getMax() - range.getMin();
        });
    }
}

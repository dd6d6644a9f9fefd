package org.modetune.report.structure;

import java.util.Collection;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;

/** A position or a motion in space. */
public record Point(double x, double y, double z) {
    public static final Point ZERO = new Point(0, 0, 0);

    /** Returns the point with these coordinates along the axes 0 to 2. */
    public static Point of(IntToDoubleFunction coordinate) {
        return new Point(coordinate.applyAsDouble(0), coordinate.applyAsDouble(1), coordinate.applyAsDouble(2));
    }

    public static Point onAxis(int axis) {
        return of(other -> other == axis ? 1 : 0);
    }

    public double along(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Point plus(double times, Point other) {
        return new Point(x + times * other.x, y + times * other.y, z + times * other.z);
    }

    public Point minus(Point other) {
        return plus(-1, other);
    }

    public Point times(double factor) {
        return new Point(factor * x, factor * y, factor * z);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Point cross(Point other) {
        return new Point(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** Returns the direction, or zero if there is none. */
    public Point unit() {
        double length = length();
        return length > 0 ? times(1 / length) : ZERO;
    }

    public static Point mean(Collection<Point> points) {
        return points.stream().reduce(ZERO, (sum, point) -> sum.plus(1, point)).times(1.0 / points.size());
    }

    /** Returns the sides of the box around some points. */
    public static Point extent(Collection<Point> points) {
        return corner(points, Math::max).minus(corner(points, Math::min));
    }

    /** Returns the centre of the box around some points. */
    public static Point centre(Collection<Point> points) {
        return corner(points, Math::min).plus(0.5, extent(points));
    }

    private static Point corner(Collection<Point> points, DoubleBinaryOperator choice) {
        return of(axis -> points.stream()
                .mapToDouble(point -> point.along(axis))
                .reduce(choice)
                .orElse(0));
    }
}

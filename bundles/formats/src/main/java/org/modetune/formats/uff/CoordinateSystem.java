package org.modetune.formats.uff;

import java.util.List;
import org.modetune.api.InputException;
import org.modetune.api.Vector;

/** A local coordinate system, whose origin and unit vectors are given in global coordinates. */
record CoordinateSystem(Kind kind, Triple origin, Triple x, Triple y, Triple z) {
    static final CoordinateSystem GLOBAL = new CoordinateSystem(
            Kind.CARTESIAN, new Triple(0, 0, 0), new Triple(1, 0, 0), new Triple(0, 1, 0), new Triple(0, 0, 1));

    private static final double SQUARENESS = 1e-2;

    /** Angles are in degrees: (r, θ, z), and (r, θ from z, φ about z). */
    enum Kind {
        CARTESIAN,
        CYLINDRICAL,
        SPHERICAL
    }

    /** A point or a direction. */
    record Triple(double a, double b, double c) {
        static Triple at(double[] values, int start) {
            return new Triple(values[start], values[start + 1], values[start + 2]);
        }

        Triple plus(double factor, Triple other) {
            return new Triple(a + factor * other.a, b + factor * other.b, c + factor * other.c);
        }

        double dot(Triple other) {
            return a * other.a + b * other.b + c * other.c;
        }

        Triple cross(Triple other) {
            return new Triple(b * other.c - c * other.b, c * other.a - a * other.c, a * other.b - b * other.a);
        }

        Triple unit() {
            double length = Math.sqrt(dot(this));
            return new Triple(a / length, b / length, c / length);
        }

        Vector vector() {
            return Vector.of(a, b, c);
        }
    }

    CoordinateSystem {
        // An axis of no length has become NaN, and fails too.
        double skew = Math.abs(x.dot(y)) + Math.abs(y.dot(z)) + Math.abs(z.dot(x));
        if (!(skew < SQUARENESS && x.dot(x) * y.dot(y) * z.dot(z) > 0.5)) {
            throw new InputException("the coordinate system does not have three perpendicular axes");
        }
    }

    /** Returns the system of dataset 18: an origin, a point on the +x axis and a point in the +xz plane. */
    static CoordinateSystem through(Kind kind, Triple origin, Triple onX, Triple inXz) {
        Triple x = onX.plus(-1, origin).unit();
        Triple y = inXz.plus(-1, origin).cross(x).unit();
        return new CoordinateSystem(kind, origin, x, y, x.cross(y));
    }

    /** Returns the global position of a point that is given in this system's own coordinates. */
    Triple toGlobal(Triple local) {
        double r = local.a();
        double theta = Math.toRadians(local.b());
        double phi = Math.toRadians(local.c());
        return origin.plus(
                1,
                switch (kind) {
                    case CARTESIAN -> direction(local.a(), local.b(), local.c());
                    case CYLINDRICAL -> direction(r * Math.cos(theta), r * Math.sin(theta), local.c());
                    case SPHERICAL ->
                        direction(
                                r * Math.sin(theta) * Math.cos(phi),
                                r * Math.sin(theta) * Math.sin(phi),
                                r * Math.cos(theta));
                });
    }

    /** Returns the directions in which the three coordinates grow at a global position. */
    List<Vector> axesAt(Triple position) {
        if (kind == Kind.CARTESIAN) {
            return List.of(x.vector(), y.vector(), z.vector());
        }
        Triple offset = position.plus(-1, origin);
        double around = Math.atan2(offset.dot(y), offset.dot(x));
        Triple outward = direction(Math.cos(around), Math.sin(around), 0);
        Triple tangent = direction(-Math.sin(around), Math.cos(around), 0);
        if (kind == Kind.CYLINDRICAL) {
            return List.of(outward.vector(), tangent.vector(), z.vector());
        }
        double down = Math.atan2(offset.dot(outward), offset.dot(z));
        Triple radial = direction(0, 0, Math.cos(down)).plus(Math.sin(down), outward);
        Triple meridian = direction(0, 0, -Math.sin(down)).plus(Math.cos(down), outward);
        return List.of(radial.vector(), meridian.vector(), tangent.vector());
    }

    private Triple direction(double alongX, double alongY, double alongZ) {
        return new Triple(0, 0, 0).plus(alongX, x).plus(alongY, y).plus(alongZ, z);
    }
}

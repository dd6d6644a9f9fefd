package org.modetune.api.solver;

import java.util.stream.IntStream;

/** An enclosure of a real number. Every operation rounds outwards; an undefined one gives NaN ends. */
record Interval(double lower, double upper) {
    static final Interval ZERO = of(0);

    /** 2⁻⁵³, and enough more to pay for the rounding of an error bound that has as many terms as an array can. */
    private static final double ROUNDOFF = 0x1.0001p-53;

    static Interval of(double value) {
        return new Interval(value, value);
    }

    /**
     * Encloses the first terms of a dot product, by a running error bound: each product and each sum is off by at most 2⁻⁵³
     * of its rounded value, or by an underflow.
     */
    static Interval dot(double[] left, double[] right, int length) {
        double sum = 0;
        double rounded = 0;
        for (int k = 0; k < length; k++) {
            double product = left[k] * right[k];
            sum += product;
            rounded += Math.abs(product) + Math.abs(sum);
        }
        if (rounded == 0 && IntStream.range(0, length).allMatch(k -> left[k] == 0 || right[k] == 0)) {
            return ZERO;
        }
        double radius = ROUNDOFF * rounded + Double.MIN_NORMAL;
        return around(sum - radius, sum + radius);
    }

    private static Interval around(double lower, double upper) {
        return new Interval(Math.nextDown(lower), Math.nextUp(upper));
    }

    boolean isZero() {
        return lower == 0 && upper == 0;
    }

    double magnitude() {
        return Math.max(Math.abs(lower), Math.abs(upper));
    }

    Interval negated() {
        return new Interval(-upper, -lower);
    }

    Interval plus(Interval other) {
        return isZero() ? other : other.isZero() ? this : around(lower + other.lower, upper + other.upper);
    }

    /** Zero times anything is zero, because the other factor stands for a real number however wide it is. */
    Interval times(Interval other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        double a = lower * other.lower;
        double b = lower * other.upper;
        double c = upper * other.lower;
        double d = upper * other.upper;
        return around(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }

    Interval times(double factor) {
        return times(of(factor));
    }

    Interval dividedBy(double positive) {
        return isZero() ? ZERO : around(lower / positive, upper / positive);
    }
}

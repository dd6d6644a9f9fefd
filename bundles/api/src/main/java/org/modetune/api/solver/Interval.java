package org.modetune.api.solver;

/** An enclosure of a real number. Every operation rounds outwards; an undefined one gives NaN ends. */
record Interval(double lower, double upper) {
    static final Interval ZERO = of(0);

    static Interval of(double value) {
        return new Interval(value, value);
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

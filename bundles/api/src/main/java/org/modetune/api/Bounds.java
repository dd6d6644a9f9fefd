package org.modetune.api;

/** A closed interval. An infinite end leaves that side open; equal ends fix the value. */
public record Bounds(double lower, double upper) {
    /** The whole real line. */
    public static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Bounds {
        if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
            throw new InputException("the bounds [" + lower + ", " + upper + "] hold no number");
        }
        if (lower > upper) {
            throw new InputException("the bounds [" + lower + ", " + upper + "] are crossed: put the lower one first");
        }
    }

    /** Returns the point of the interval that is nearest to {@code value}. */
    public double clamp(double value) {
        return Math.max(lower, Math.min(upper, value));
    }

    public boolean contains(double value) {
        return lower <= value && value <= upper;
    }

    public boolean isFinite() {
        return Double.isFinite(lower) && Double.isFinite(upper);
    }
}

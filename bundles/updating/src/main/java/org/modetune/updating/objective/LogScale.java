package org.modetune.updating.objective;

import org.modetune.api.Bounds;

/**
 * Spreads points evenly over a range of θ by the logarithm of the parameter's value. Where the value may reach zero, the
 * logarithm is taken from a point a little below the range.
 *
 * @param pole the θ at which the logarithm is −∞
 */
public record LogScale(double pole) {
    /** The distance of that point from the range, as a share of its width. */
    private static final double CLEARANCE = 0.01;

    public static LogScale of(Bounds bounds) {
        return new LogScale(
                bounds.lower() > -1
                        ? -1
                        : Math.nextDown(bounds.lower() - CLEARANCE * Math.min(1, bounds.upper() - bounds.lower())));
    }

    /** Returns the value at θ, relative to the nominal one: how large a change of θ has to be to matter. */
    public double sizeAt(double theta) {
        return theta - pole;
    }

    /** Returns the logarithm of the factor from one θ to another. */
    public double distance(double from, double to) {
        return Math.log(sizeAt(to) / sizeAt(from));
    }

    /** Returns the point that lies a share of the way through a range. */
    public double at(Bounds range, double share) {
        return range.clamp(
                range.lower() + sizeAt(range.lower()) * Math.expm1(share * distance(range.lower(), range.upper())));
    }
}

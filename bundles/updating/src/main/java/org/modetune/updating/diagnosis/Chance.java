package org.modetune.updating.diagnosis;

/** How often noise alone lowers a sum of squares by some amount, when further figures are fitted. */
final class Chance {
    /** Of clean tests, at most this share is to have a sensor or a group named. */
    static final double RARE = 1e-3;

    /** A variance from so many degrees of freedom is as good as known. */
    private static final double KNOWN = 5000;

    private static final int STEPS = 500;

    private Chance() {}

    /** Returns the chance of so large a fall by so many figures, if the errors are as stated: the tail of χ². */
    static double byStatedErrors(double fall, int figures) {
        return byScatter(fall, figures, 1, KNOWN);
    }

    /** Does the same if the errors' variance is only estimated, with some degrees of freedom: the tail of Fisher's F. */
    static double byScatter(double fall, int figures, double variance, double freedom) {
        if (!(fall > 0) || freedom < 1) {
            return 1;
        }
        // The angle between a vector of normal errors and the figures' directions has a density with no pole.
        double angle = Math.atan(Math.sqrt(variance * freedom / fall));
        double tail = integral(0, angle, figures, freedom);
        return tail / (tail + integral(angle, Math.PI / 2, figures, freedom));
    }

    private static double integral(double from, double to, int figures, double freedom) {
        double step = (to - from) / STEPS;
        double sum = 0;
        for (int k = 0; k < STEPS; k++) {
            double angle = from + (k + 0.5) * step;
            sum += Math.pow(Math.sin(angle), freedom - 1) * Math.pow(Math.cos(angle), figures - 1);
        }
        return sum * step;
    }
}

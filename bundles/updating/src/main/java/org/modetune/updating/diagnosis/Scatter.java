package org.modetune.updating.diagnosis;

import java.util.Arrays;

/**
 * The errors that some sensors really show, in stated errors. Model error is not noise: it gathers in a few sensors and a
 * few modes. So a sensor's readings count as only so many independent figures as the differences between sensors allow
 * (Satterthwaite, 1946).
 *
 * @param variance that of one independent figure
 * @param freedom how many there are in all
 */
record Scatter(double variance, double freedom) {
    /** Takes each sensor's sum of squared differences over some modes. */
    static Scatter of(double[] misfits, int modes) {
        double mean = Arrays.stream(misfits).average().orElse(0);
        double spread = Arrays.stream(misfits)
                .map(misfit -> Math.pow(misfit - mean, 2))
                .average()
                .orElse(0);
        double figures = spread > 0 ? Math.max(1, Math.min(modes, 2 * mean * mean / spread)) : modes;
        return new Scatter(mean / figures, figures * misfits.length);
    }

    /** Returns the chance that such errors lower a misfit by so much, when so many figures are fitted. */
    double chanceOf(double fall, int figures) {
        return Chance.byScatter(fall, figures, variance, freedom);
    }
}

package org.modetune.updating.diagnosis;

import java.util.stream.IntStream;
import org.modetune.api.update.SensorFit;
import org.modetune.linalg.Compute;

/**
 * A suspicion, with the fits before and after its correction.
 *
 * @param given the fit to the readings as they were given
 * @param before the same with the normalisation of the corrected readings, so that the two misfits can be compared
 */
record Trial(Suspicion suspicion, Refit given, Refit before, Refit after) {
    /** What a choice among several axes or partners, and a fitted factor, must gain over a plain change of sign. */
    private static final double PRICE_OF_A_CHOICE = 3;

    private static final double PRICE_OF_A_FACTOR = 8;

    /** Each other axis of a node, in both senses. */
    private static final int AXIS_CHOICES = 4;

    static Trial of(Suspicion suspicion, Refit given, Refit after, Compute compute) {
        Refit before = given.tests()
                .get(suspicion.corrected().test)
                .normalisedAs(suspicion.corrected())
                .map(rescaled -> given.with(rescaled, compute))
                .orElse(given);
        return new Trial(suspicion, given, before, after);
    }

    private Readings readings() {
        return before.tests().get(suspicion.corrected().test);
    }

    double fall() {
        return before.value() - after.value();
    }

    /** Returns the part of the misfit that the correction leaves. */
    double left() {
        return after.value() / before.value();
    }

    /** Returns the variance that is left, in stated errors, and at least 1. */
    double variance() {
        return Math.max(1, after.value() / Math.max(1, after.freedom()));
    }

    /** Returns the misfit that is left, raised for the freedom that the correction had. The lowest is the likeliest. */
    double cost() {
        double price = switch (suspicion.fault()) {
            case SIGN -> 0;
            case AXIS, SWAP -> PRICE_OF_A_CHOICE;
            case SCALE, UNEXPLAINED -> PRICE_OF_A_FACTOR;
        };
        return given.value() * left() + price * variance();
    }

    /** Returns how many figures the correction fits. */
    int figures() {
        return suspicion.fault() == SensorFit.Fault.UNEXPLAINED
                ? (int) readings().rowsOf(suspicion.sensors().get(0)).count()
                : 1;
    }

    /** Returns how many suspicions of this kind there are, each of which gives chance another try. */
    private double tries() {
        int sensors =
                before.tests().stream().mapToInt(test -> test.sensors.size()).sum();
        return switch (suspicion.fault()) {
            case SIGN, SCALE, UNEXPLAINED -> sensors;
            case AXIS -> AXIS_CHOICES * sensors;
            case SWAP -> sensors * (readings().sensors.size() - 1) / 2.0;
        };
    }

    /**
     * Tells whether the fall is beyond both the stated errors and the scatter that the other sensors show. The sensor must
     * stand out even from the fit that it has bent; or from the corrected fit, and then the whole misfit must bear that out.
     */
    boolean isSignificant() {
        double[] corrected = after.misfits(suspicion.corrected());
        Scatter others = Scatter.of(
                IntStream.range(0, corrected.length)
                        .filter(s -> !suspicion.sensors().contains(s)
                                && readings().rowsOf(s).count() > 0)
                        .mapToDouble(s -> corrected[s])
                        .toArray(),
                readings().rows());
        Scatter whole = new Scatter(after.value() / after.freedom(), after.freedom());
        double fromBent = own(before.misfits(readings())) - own(corrected);
        double fromCorrected = own(after.misfits(readings())) - own(corrected);
        double level = Chance.RARE / tries();
        return Chance.byStatedErrors(Math.min(fall(), fromCorrected), figures()) < level
                && others.chanceOf(fromCorrected, figures()) < level
                && Math.min(others.chanceOf(fromBent, figures()), whole.chanceOf(fall(), figures())) < level;
    }

    private double own(double[] misfits) {
        return suspicion.sensors().stream().mapToDouble(s -> misfits[s]).sum();
    }
}

package org.modetune.updating.pretest;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.modetune.api.update.MeasuredMode;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.NaturalMode;

/** A mode that a planned test is to measure, and the errors that it will have. */
final class Target {
    private final Spectrum spectrum;
    private final int index;
    private final double frequencyError;

    /** For each channel, its error relative to the mode's largest reading; NaN if it will not read this mode. */
    private final double[] shapeErrors;

    Target(Spectrum spectrum, int index, double frequencyError, double[] shapeErrors) {
        this.spectrum = spectrum;
        this.index = index;
        this.frequencyError = frequencyError;
        this.shapeErrors = shapeErrors;
    }

    /** Returns the target with the channels at some places alone. */
    Target only(int[] chosen) {
        return new Target(
                spectrum,
                index,
                frequencyError,
                Arrays.stream(chosen).mapToDouble(c -> shapeErrors[c]).toArray());
    }

    /** Returns the target with the errors of its shape multiplied. */
    Target noisier(double factor) {
        return new Target(spectrum, index, frequencyError, Vectors.scale(shapeErrors.clone(), factor));
    }

    /** Returns the largest magnitude among its readings, at unit modal mass; 0 if it has none. */
    double largestReading(Channels channels) {
        double[] readings = channels.read(mode().shape());
        return IntStream.range(0, readings.length)
                .filter(this::isReadBy)
                .mapToDouble(channel -> Math.abs(readings[channel]))
                .max()
                .orElse(0);
    }

    Spectrum spectrum() {
        return spectrum;
    }

    int index() {
        return index;
    }

    NaturalMode mode() {
        return spectrum.modes().get(index);
    }

    double frequencyError() {
        return frequencyError;
    }

    double shapeError(int channel) {
        return shapeErrors[channel];
    }

    boolean isReadBy(int channel) {
        return !Double.isNaN(shapeErrors[channel]);
    }

    boolean hasShape() {
        return IntStream.range(0, shapeErrors.length).anyMatch(this::isReadBy);
    }

    /** Tells whether the test will find the mode. One that is measured without a shape is taken on trust. */
    boolean isSeenBy(Channels channels) {
        return !hasShape() || channels.sees(mode().shape(), this::isReadBy);
    }

    /** Returns the mode as a test without errors would measure it. */
    MeasuredMode simulatedAt(Channels channels) {
        String name = Integer.toString(index + 1);
        double[] readings = channels.read(mode().shape());
        Arrays.setAll(readings, s -> isReadBy(s) ? readings[s] : Double.NaN);
        MeasuredMode measured = hasShape()
                ? MeasuredMode.ofPartial(name, mode().frequencyHz(), readings).withShapeErrors(shapeErrors)
                : MeasuredMode.ofFrequency(name, mode().frequencyHz());
        return measured.withFrequencyError(frequencyError).withModelMode(index + 1);
    }
}

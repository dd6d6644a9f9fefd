package org.modetune.updating.pretest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modetune.linalg.Vectors;

/**
 * How each candidate's reading of one mode depends on all that is unknown, in units of its error. A row has first the
 * amplitudes with which the mode is measured, and then the parameters.
 *
 * <p>A lone mode has one amplitude, its scale. Modes that a test cannot resolve in frequency are measured in any mixture, so
 * each of them adds one. The errors are relative to the largest reading of any candidate, so that no set of sensors gains by
 * staying where the mode is small.
 */
final class Readings {
    /** The root of the information about an amplitude before any reading: next to none. */
    private static final double VAGUE = 1e-3;

    /** A test finds a mode whose readings are so many times their errors. */
    private static final double DETECTABLE = 3;

    private final double leastSignal;
    private final int amplitudeCount;
    private final int width;
    private final double[] rows;

    /** Takes the parameters that are not free as having no effect. */
    Readings(Target target, Channels candidates, ShapeSlopes slopes, IntPredicate isFree) {
        Spectrum spectrum = target.spectrum();
        int[] mixed = spectrum.near(target.index(), Math.max(Spectrum.REPEATED, 2 * target.frequencyError()));
        List<double[]> columns = new ArrayList<>();
        Arrays.stream(mixed).forEach(k -> columns.add(spectrum.modes().get(k).shape()));
        columns.addAll(slopes.of(target.index(), mixed));
        amplitudeCount = mixed.length;
        width = columns.size();
        rows = new double[Math.multiplyExact(candidates.size(), width)];

        int[] inUse =
                IntStream.range(0, candidates.size()).filter(target::isReadBy).toArray();
        double largest = target.largestReading(candidates);
        // Where the errors are so large that one sensor cannot reach that, half of the largest reading will do.
        leastSignal = Math.min(
                DETECTABLE,
                0.5 / Arrays.stream(inUse).mapToDouble(target::shapeError).max().orElseThrow());
        for (int column = 0; column < width; column++) {
            if (column < amplitudeCount || isFree.test(column - amplitudeCount)) {
                double[] readings = candidates.read(columns.get(column));
                for (int c : inUse) {
                    rows[c * width + column] = readings[c] / (largest * target.shapeError(c));
                }
            }
        }
    }

    /** Returns what is known of the amplitudes before any sensor is placed. */
    Triangle amplitudes() {
        return new Triangle(
                DoubleStream.generate(() -> VAGUE).limit(amplitudeCount).toArray(), width);
    }

    /** Returns how many of the amplitudes drown in the noise, given what is known of them. */
    int missedBy(Triangle amplitudes) {
        return amplitudes.countBelow(leastSignal);
    }

    /** Returns a copy of a candidate's row. */
    double[] of(int candidate) {
        return Arrays.copyOfRange(rows, candidate * width, (candidate + 1) * width);
    }

    /** Returns the square of a candidate's signal over its error. */
    double strengthAt(int candidate) {
        return Vectors.dot(amplitudeCount, rows, candidate * width, rows, candidate * width);
    }
}

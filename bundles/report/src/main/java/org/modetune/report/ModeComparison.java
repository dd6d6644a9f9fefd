package org.modetune.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModePair;
import org.modetune.report.structure.ShownMode;

/** A measured shape and the model's shapes that were paired with it. */
final class ModeComparison {
    final Partner before;

    /** It is {@link #before} if there was no update. */
    final Partner after;

    private final List<Partner> partners;

    /** By sensor, with a largest entry of 1, and NaN where there is no reading. */
    private final double[] measured;

    /**
     * A mode of the model.
     *
     * @param shape at all DOFs
     * @param readings what the sensors read of that shape
     */
    record Counterpart(ModePair pair, Vector shape, Vector readings) {}

    /** A counterpart that is scaled to lie closest to the measured shape. */
    static final class Partner {
        final ModePair pair;
        private final Vector shape;
        private final double[] readings;
        private final double scale;

        private Partner(Counterpart mode, double scale) {
            pair = mode.pair;
            shape = mode.shape;
            readings = mode.readings.toArray();
            this.scale = Double.isFinite(scale) ? scale : 0;
        }

        double reading(int sensor) {
            return scale * readings[sensor];
        }

        private ShownMode.Computed shown() {
            return new ShownMode.Computed(
                    pair.isPaired() ? Optional.of(shape) : Optional.empty(),
                    scale,
                    Vector.of(
                            Arrays.stream(readings).map(entry -> scale * entry).toArray()));
        }
    }

    /** Compares a measured mode with the nominal model's, and then with any updated one. */
    ModeComparison(MeasuredMode ofTest, List<Counterpart> computed) {
        double[] given = ofTest.shape().toArray();
        double largest = largest(given);
        measured = IntStream.range(0, computed.get(0).readings.size())
                .mapToDouble(sensor -> ofTest.hasShape() ? given[sensor] / largest : Double.NaN)
                .toArray();
        Vector last = computed.get(computed.size() - 1).shape;
        partners = computed.stream()
                .map(mode -> new Partner(
                        mode,
                        ofTest.hasShape()
                                ? closestScale(mode.readings.toArray(), measured)
                                : scaleWithoutReadings(mode.shape, last)))
                .toList();
        before = partners.get(0);
        after = partners.get(partners.size() - 1);
    }

    private static double largest(double[] entries) {
        return Arrays.stream(entries).reduce(0, (best, entry) -> Math.abs(entry) > Math.abs(best) ? entry : best);
    }

    private static double closestScale(double[] readings, double[] measured) {
        return dot(measured, readings, measured) / dot(readings, readings, measured);
    }

    /** Makes a shape's largest entry ±1, with the sign that makes it resemble another. */
    private static double scaleWithoutReadings(Vector shape, Vector other) {
        double alike = IntStream.range(0, shape.size())
                .mapToDouble(row -> shape.get(row) * other.get(row))
                .sum();
        return Math.copySign(1 / largest(shape.toArray()), alike);
    }

    String name() {
        return after.pair.name();
    }

    boolean isUpdated() {
        return partners.size() > 1;
    }

    ShownMode shown() {
        return new ShownMode(
                name(),
                Vector.of(measured),
                partners.stream().map(Partner::shown).toList());
    }

    IntStream sensorsRead() {
        return IntStream.range(0, measured.length).filter(sensor -> !Double.isNaN(measured[sensor]));
    }

    double measured(int sensor) {
        return measured[sensor];
    }

    /** Returns the modal assurance criterion with any mode of the model, over the sensors that read this one. */
    double mac(Partner other) {
        double lengths = dot(measured, measured, measured) * dot(other.readings, other.readings, measured);
        return lengths > 0 ? Math.pow(dot(measured, other.readings, measured), 2) / lengths : 0;
    }

    private static double dot(double[] a, double[] b, double[] measured) {
        return IntStream.range(0, a.length)
                .filter(s -> !Double.isNaN(measured[s]))
                .mapToDouble(s -> a[s] * b[s])
                .sum();
    }
}

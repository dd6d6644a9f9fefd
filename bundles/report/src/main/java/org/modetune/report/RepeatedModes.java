package org.modetune.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.api.update.ModelMode;

/** Modes of one frequency have no one shape. A pair's MAC is that of their best combination, so that is what is drawn. */
final class RepeatedModes {
    /** Frequencies that differ by less than this share are copies of one. */
    private static final double REPEATED = 1e-6;

    /** A copy whose readings add less than this to those of the others is not needed. */
    private static final double INDEPENDENT = 1e-6;

    /** A shape, and its readings at those sensors that read the measured mode. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Seen(double[] shape, double[] readings) {
        Seen plus(double times, Seen other) {
            return new Seen(sum(shape, times, other.shape), sum(readings, times, other.readings));
        }
    }

    private RepeatedModes() {}

    /**
     * Returns the combination of a mode's copies whose readings lie closest to the measured ones.
     *
     * @param measured by sensor, with NaN where there is no reading
     * @param sensors gives all their readings from a shape
     */
    static Vector closest(ModelMode mode, List<ModelMode> all, Vector measured, UnaryOperator<Vector> sensors) {
        List<ModelMode> copies = all.stream()
                .filter(other ->
                        Math.abs(other.frequencyHz() - mode.frequencyHz()) <= REPEATED * Math.abs(mode.frequencyHz()))
                .toList();
        if (copies.size() < 2) {
            return mode.shape();
        }
        int[] read = IntStream.range(0, measured.size())
                .filter(sensor -> !Double.isNaN(measured.get(sensor)))
                .toArray();
        double[] target = Arrays.stream(read).mapToDouble(measured::get).toArray();
        List<Seen> basis = new ArrayList<>();
        Seen best = new Seen(new double[mode.shape().size()], new double[read.length]);
        for (ModelMode copy : copies) {
            Vector readings = sensors.apply(copy.shape());
            Seen rest = new Seen(
                    copy.shape().toArray(),
                    Arrays.stream(read).mapToDouble(readings::get).toArray());
            double whole = dot(rest.readings, rest.readings);
            for (Seen earlier : basis) {
                rest = rest.plus(-share(rest.readings, earlier), earlier);
            }
            if (dot(rest.readings, rest.readings) > INDEPENDENT * whole) {
                basis.add(rest);
                best = best.plus(share(target, rest), rest);
            }
        }
        return Vector.of(best.shape);
    }

    private static double share(double[] readings, Seen along) {
        return dot(readings, along.readings) / dot(along.readings, along.readings);
    }

    private static double[] sum(double[] a, double times, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(k -> a[k] + times * b[k])
                .toArray();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
    }
}

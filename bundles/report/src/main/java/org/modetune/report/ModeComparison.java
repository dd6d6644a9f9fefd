package org.modetune.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.api.host.Dof;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.UpdateResult;

/** A measured shape and the model's shapes that were paired with it. */
final class ModeComparison {
    final Partner before;
    final Partner after;

    /** By sensor, with a largest entry of 1, and NaN where there is no reading. */
    private final double[] measured;

    /** A mode of the model. Its shape at all DOFs and at the sensors is scaled to lie closest to the measured one. */
    static final class Partner {
        final ModePair pair;
        private final Vector shape;
        private final Map<Dof, Integer> rows;
        private final double[] readings;
        private final double scale;

        private Partner(ModePair pair, Vector shape, Map<Dof, Integer> rows, List<Sensor> sensors, double[] measured) {
            this.pair = pair;
            this.shape = shape;
            this.rows = rows;
            readings = sensors.stream()
                    .mapToDouble(sensor -> sensor.weights().entrySet().stream()
                            .mapToDouble(share ->
                                    share.getValue() * shape.get(Objects.requireNonNull(rows.get(share.getKey()))))
                            .sum())
                    .toArray();
            double fit = dot(measured, readings, measured) / dot(readings, readings, measured);
            scale = Double.isFinite(fit) ? fit : 0;
        }

        double reading(int sensor) {
            return scale * readings[sensor];
        }

        /** A DOF that the model lacks is held. */
        double motion(Dof dof) {
            Integer row = rows.get(dof);
            return row == null ? 0 : scale * shape.get(row);
        }
    }

    /** Compares a mode of a test, which has this place among the result's modes. */
    ModeComparison(MeasuredMode ofTest, List<Sensor> sensors, UpdateResult result, int mode, Map<Dof, Integer> rows) {
        double[] given = ofTest.shape().toArray();
        double largest =
                Arrays.stream(given).reduce(0, (best, entry) -> Math.abs(entry) > Math.abs(best) ? entry : best);
        measured = Arrays.stream(given).map(entry -> entry / largest).toArray();
        before = new Partner(
                result.initialModes().get(mode), result.initialShapes().get(mode), rows, sensors, measured);
        after = new Partner(
                result.updatedModes().get(mode), result.updatedShapes().get(mode), rows, sensors, measured);
    }

    String name() {
        return after.pair.name();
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

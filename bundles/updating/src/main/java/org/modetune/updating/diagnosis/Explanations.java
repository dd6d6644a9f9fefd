package org.modetune.updating.diagnosis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.host.Dof;
import org.modetune.api.update.SensorFit;
import org.modetune.linalg.Vectors;

/** Guesses how a sensor is wrong, from what a fit without it expects it to read. */
final class Explanations {
    /** A scale within this factor of 1 is no fault, since ordinary model error does as much. */
    private static final double NOTABLE_FACTOR = 1.2;

    /** A reversed sensor whose scale is within this factor of 1 is just reversed. */
    private static final double REVERSED_FACTOR = 1.5;

    private static final int AXES = 3;

    private final Readings given;
    private final int sensor;
    private final Refit without;
    private final double[][] expected;

    /** The inverse variance of each of the sensor's readings. */
    private final double[] weights;

    Explanations(Readings given, int sensor, Refit without) {
        this.given = given;
        this.sensor = sensor;
        this.without = without;
        expected = without.expected(given.test);
        Readings fitted = without.tests().get(given.test);
        weights = new double[given.rows()];
        Arrays.setAll(weights, row -> Math.pow(given.error(row, sensor) * fitted.unit(row), -2));
    }

    /** Returns the likeliest of each kind, if it brings the readings nearer to the expected ones. */
    List<Suspicion> all() {
        return Stream.of(Stream.of(sign()), scale().stream(), axes(), swaps())
                .flatMap(kind -> kind.min(Comparator.comparingDouble(this::change)).stream())
                .filter(suspicion ->
                        change(suspicion) < 0 && suspicion.corrected().canBeFitted())
                .toList();
    }

    private double change(Suspicion suspicion) {
        return suspicion.sensors().stream()
                .mapToDouble(s -> distance(suspicion.corrected(), s) - distance(given, s))
                .sum();
    }

    private double distance(Readings readings, int column) {
        return sum(
                row -> given.has(row, column) ? Math.pow(readings.value(row, column) - expected[row][column], 2) : 0);
    }

    private double sum(IntToDoubleFunction byRow) {
        return given.rowsOf(sensor)
                .mapToDouble(row -> weights[row] * byRow.applyAsDouble(row))
                .sum();
    }

    private Suspicion sign() {
        return Suspicion.of(
                SensorFit.Fault.SIGN, List.of(sensor), given.with(sensor, row -> -given.value(row, sensor)));
    }

    private Optional<Suspicion> scale() {
        double factor = sum(row -> given.value(row, sensor) * expected[row][sensor])
                / sum(row -> Math.pow(expected[row][sensor], 2));
        double size = Math.max(Math.abs(factor), 1 / Math.abs(factor));
        if (!Double.isFinite(factor) || size < (factor < 0 ? REVERSED_FACTOR : NOTABLE_FACTOR)) {
            return Optional.empty();
        }
        // A sensor that reads too little may still have the usual noise, which a division would magnify.
        Readings corrected = Math.abs(factor) > 1
                ? given.with(sensor, row -> given.value(row, sensor) / factor)
                : inPlaceOf(row -> factor * expected[row][sensor]);
        return Optional.of(new Suspicion(SensorFit.Fault.SCALE, List.of(sensor), corrected, factor, ""));
    }

    /** Returns readings that differ as much from the sensor's expected ones as the given ones do from some others. */
    private Readings inPlaceOf(IntToDoubleFunction others) {
        return given.with(sensor, row -> expected[row][sensor] + given.value(row, sensor) - others.applyAsDouble(row));
    }

    private Stream<Suspicion> axes() {
        List<Dof> dofs = without.problem().structure().dofs();
        int[] rows = otherAxes().mapToInt(dofs::indexOf).filter(row -> row >= 0).toArray();
        if (rows.length == 0) {
            return Stream.empty();
        }
        double[][] along = without.expectedAt(given.test, rows);
        double gain = Vectors.norm(given.sensors.get(sensor).weights().values().stream()
                .mapToDouble(weight -> weight)
                .toArray());
        return IntStream.range(0, rows.length)
                .boxed()
                .flatMap(k -> Stream.of(1, -1)
                        .map(sign -> new Suspicion(
                                SensorFit.Fault.AXIS,
                                List.of(sensor),
                                inPlaceOf(row -> sign * gain * along[row][k]),
                                sign,
                                dofs.get(rows[k]).lettered())));
    }

    /** Returns the axes that the sensor is not along, if it reads the translations or the rotations of one node. */
    private Stream<Dof> otherAxes() {
        Set<Dof> read = given.sensors.get(sensor).weights().keySet();
        String label = read.iterator().next().label();
        String node = label.substring(0, Math.max(0, label.lastIndexOf('.')));
        return Stream.of(1, 1 + AXES)
                .map(first -> IntStream.range(first, first + AXES)
                        .mapToObj(direction -> Dof.of(node, direction))
                        .toList())
                .filter(axes -> axes.containsAll(read))
                .flatMap(List::stream)
                .filter(axis -> !read.equals(Set.of(axis)));
    }

    private Stream<Suspicion> swaps() {
        return IntStream.range(0, given.sensors.size())
                .filter(other -> other != sensor)
                .boxed()
                .min(Comparator.comparingDouble(this::changeBySwap))
                .map(other -> Suspicion.of(
                        SensorFit.Fault.SWAP,
                        List.of(Math.min(sensor, other), Math.max(sensor, other)),
                        given.swapped(sensor, other)))
                .filter(swap -> change(swap) < change(bothReversed(swap.sensors())))
                .stream();
    }

    /** Two sensors that move against each other look swapped if both are reversed. Those are found one by one. */
    private Suspicion bothReversed(List<Integer> pair) {
        Readings corrected = given;
        for (int column : pair) {
            corrected = corrected.with(column, row -> -given.value(row, column));
        }
        return Suspicion.of(SensorFit.Fault.SIGN, pair, corrected);
    }

    private double changeBySwap(int other) {
        return sum(row -> given.has(row, other)
                ? (given.value(row, sensor) - given.value(row, other)) * (expected[row][sensor] - expected[row][other])
                : 0);
    }
}

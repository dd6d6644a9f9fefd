package org.modetune.updating.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.TestSetup;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.objective.TestMode;

/**
 * One test's readings as a table, with a row for each mode that has a shape and a column for each sensor. Immutable. A
 * changed copy keeps the units of the original, and is normalised anew only where it is fitted.
 */
final class Readings {
    /** An error so many times the stated one takes a reading out of a fit. */
    private static final double IGNORED = 1e8;

    private static final double SAME_UNIT = 0.01;

    final int test;
    final List<Sensor> sensors;

    /** Each row's place among the problem's modes. */
    final int[] places;

    private final List<TestMode> modes;
    private final boolean isNormalised;

    /** NaN where a sensor has no reading, or is left out. */
    private final double[][] values;

    private final double[][] errors;

    /** The readings by whose largest each row is normalised: these, unless they are to be compared with others. */
    private final Readings scale;

    Readings(Problem problem, int test, ModalTest measured) {
        this.test = test;
        sensors = measured.sensors();
        places = IntStream.range(0, problem.modes().size())
                .filter(i -> problem.modes().get(i).test() == test
                        && problem.modes().get(i).hasShape())
                .toArray();
        modes = Arrays.stream(places).mapToObj(problem.modes()::get).toList();
        isNormalised = measured.normalization() == ModalTest.Normalization.MAX;
        values = new double[places.length][];
        errors = new double[places.length][];
        Arrays.setAll(values, row -> inColumns(row, modes.get(row).shape()));
        Arrays.setAll(errors, row -> inColumns(row, modes.get(row).shapeErrors()));
        scale = this;
    }

    private Readings(Readings original, double[][] values, Optional<Readings> scale) {
        this.scale = scale.orElse(this);
        test = original.test;
        sensors = original.sensors;
        places = original.places;
        modes = original.modes;
        isNormalised = original.isNormalised;
        errors = original.errors;
        this.values = values;
    }

    static List<Readings> ofEach(Problem problem, List<TestSetup> tests) {
        return IntStream.range(0, tests.size())
                .mapToObj(test -> new Readings(problem, test, tests.get(test).test()))
                .toList();
    }

    private int[] columnsOf(int row) {
        Vector shape = modes.get(row).measured().shape();
        return IntStream.range(0, shape.size())
                .filter(s -> !Double.isNaN(shape.get(s)))
                .toArray();
    }

    /** Spreads one figure for each of a mode's own readings over the columns. */
    double[] inColumns(int row, double[] figures) {
        double[] spread = new double[sensors.size()];
        Arrays.fill(spread, Double.NaN);
        int next = 0;
        for (int sensor : columnsOf(row)) {
            spread[sensor] = figures[next++];
        }
        return spread;
    }

    /** Returns what the sensors would read of a shape at all DOFs for each of the problem's modes. */
    double[][] of(List<double[]> shapes) {
        double[][] read = new double[places.length][];
        Arrays.setAll(read, row -> inColumns(row, modes.get(row).observation().times(shapes.get(places[row]))));
        return read;
    }

    int rows() {
        return places.length;
    }

    double value(int row, int sensor) {
        return values[row][sensor];
    }

    /** Returns a reading's stated error, in the table's units. */
    double error(int row, int sensor) {
        return errors[row][sensor];
    }

    boolean has(int row, int sensor) {
        return !Double.isNaN(values[row][sensor]);
    }

    /** Returns the rows in which a sensor has a reading. */
    IntStream rowsOf(int sensor) {
        return IntStream.range(0, rows()).filter(row -> has(row, sensor));
    }

    /** Returns the sensors that have a reading in a row. */
    IntStream sensorsOf(int row) {
        return IntStream.range(0, sensors.size()).filter(sensor -> has(row, sensor));
    }

    /** Replaces those readings that a sensor has. */
    Readings with(int sensor, IntToDoubleFunction byRow) {
        double[][] changed = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
        rowsOf(sensor).forEach(row -> changed[row][sensor] = byRow.applyAsDouble(row));
        return new Readings(this, changed, Optional.empty());
    }

    Readings without(int sensor) {
        return with(sensor, row -> Double.NaN);
    }

    /** Exchanges two sensors' readings, in the modes that both have. */
    Readings swapped(int first, int second) {
        return with(first, row -> values[row][has(row, second) ? second : first])
                .with(second, row -> values[row][has(row, first) ? first : second]);
    }

    /** Tells whether every mode has a reading that is not zero, as a fit needs. */
    boolean canBeFitted() {
        return IntStream.range(0, rows()).allMatch(row -> largest(row) > 0);
    }

    private double largest(int row) {
        return sensorsOf(row).mapToDouble(s -> Math.abs(values[row][s])).max().orElse(0);
    }

    /**
     * Returns what a row is divided by to be normalised. A sensor that reads far too much has shrunk all the others, which
     * this undoes. It never shrinks them itself, since that would lower any misfit.
     */
    double unit(int row) {
        return isNormalised ? Math.min(1, scale.largest(row)) : 1;
    }

    /** Returns these readings as others are normalised, unless that would hardly change them. */
    Optional<Readings> normalisedAs(Readings other) {
        return IntStream.range(0, rows()).allMatch(row -> Math.abs(other.unit(row) / unit(row) - 1) < SAME_UNIT)
                ? Optional.empty()
                : Optional.of(new Readings(this, values, Optional.of(other)));
    }

    /** Returns a row as a mode to be fitted. */
    TestMode mode(int row) {
        int[] columns = columnsOf(row);
        double unit = unit(row);
        return modes.get(row)
                .withShape(
                        Arrays.stream(columns)
                                .mapToDouble(s -> has(row, s) ? values[row][s] / unit : 0)
                                .toArray(),
                        Arrays.stream(columns)
                                .mapToDouble(s -> errors[row][s] * (has(row, s) ? 1 : IGNORED))
                                .toArray());
    }
}

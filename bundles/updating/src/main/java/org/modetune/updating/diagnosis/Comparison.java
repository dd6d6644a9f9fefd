package org.modetune.updating.diagnosis;

import java.util.List;
import org.modetune.linalg.Vectors;

/** A test's readings beside some shapes of a model, each scaled to them by least squares. A shape of zeros is left out. */
final class Comparison {
    private final Readings readings;
    private final double[][] model;

    /** For each row, the model's squared length in stated errors. */
    private final double[] lengths;

    Comparison(Readings readings, List<double[]> shapes) {
        this.readings = readings;
        model = readings.of(shapes);
        lengths = new double[readings.rows()];
        for (int row = 0; row < model.length; row++) {
            double overlap = 0;
            double length = 0;
            for (int s : readings.sensorsOf(row).toArray()) {
                double weight = Math.pow(readings.error(row, s), -2);
                overlap += weight * model[row][s] * readings.value(row, s);
                length += weight * model[row][s] * model[row][s];
            }
            if (length > 0) {
                Vectors.scale(model[row], overlap / length);
                lengths[row] = overlap * overlap / length;
            }
        }
    }

    private int[] rowsOf(int sensor) {
        return readings.rowsOf(sensor).filter(row -> lengths[row] > 0).toArray();
    }

    int count(int sensor) {
        return rowsOf(sensor).length;
    }

    private double square(int row, int sensor) {
        return Math.pow((readings.value(row, sensor) - model[row][sensor]) / readings.error(row, sensor), 2);
    }

    /** Returns the sum of a sensor's squared differences, in stated errors. */
    double misfit(int sensor) {
        double sum = 0;
        for (int row : rowsOf(sensor)) {
            sum += square(row, sensor);
        }
        return sum;
    }

    /** Returns by how much the misfit of all sensors falls if one is left out, and the shapes are scaled to the others. */
    double fallWithout(int sensor) {
        double sum = 0;
        for (int row : rowsOf(sensor)) {
            double leverage = Math.pow(model[row][sensor] / readings.error(row, sensor), 2) / lengths[row];
            sum += leverage < 1 ? square(row, sensor) / (1 - leverage) : 0;
        }
        return sum;
    }

    /** Returns the coordinate modal assurance criterion of Lieven and Ewins (1988). */
    double comac(int sensor) {
        double overlap = 0;
        double measured = 0;
        double computed = 0;
        for (int row : rowsOf(sensor)) {
            overlap += Math.abs(readings.value(row, sensor) * model[row][sensor]);
            measured += Math.pow(readings.value(row, sensor), 2);
            computed += Math.pow(model[row][sensor], 2);
        }
        return count(sensor) < 2 ? Double.NaN : Math.min(1, overlap * overlap / (measured * computed));
    }
}

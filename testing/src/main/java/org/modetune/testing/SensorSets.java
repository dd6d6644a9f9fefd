package org.modetune.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Judges sets of sensors by the determinant of Fisher's information, from central differences of a model's modes. It shares no
 * code with the product.
 */
public final class SensorSets {
    private static final double STEP = 1e-3;

    private final int parameterCount;
    private final double frequencyError;
    private final double shapeError;
    private final List<Mode> nominal;

    /** For each parameter and mode, the derivatives of the frequency's logarithm and of the readings. */
    private final List<List<Mode>> slopes = new ArrayList<>();

    /** A frequency, and each candidate's reading at any scale. */
    public static final class Mode {
        private final double frequency;
        private final double[] readings;

        public Mode(double frequency, double[] readings) {
            this.frequency = frequency;
            this.readings = readings.clone();
        }
    }

    /** Takes the modes as a function of θ, and the shapes' error relative to the largest reading of any candidate. */
    public SensorSets(
            int parameterCount, double frequencyError, double shapeError, Function<double[], List<Mode>> modesAt) {
        this.parameterCount = parameterCount;
        this.frequencyError = frequencyError;
        this.shapeError = shapeError;
        nominal = modesAt.apply(new double[parameterCount]);
        for (int j = 0; j < parameterCount; j++) {
            double[] theta = new double[parameterCount];
            theta[j] = STEP;
            List<Mode> raised = modesAt.apply(theta);
            theta[j] = -STEP;
            List<Mode> lowered = modesAt.apply(theta);
            slopes.add(IntStream.range(0, nominal.size())
                    .mapToObj(k -> slope(raised.get(k), lowered.get(k), largestOf(nominal.get(k))))
                    .toList());
        }
    }

    private static Mode slope(Mode raised, Mode lowered, int unit) {
        double[] readings = new double[raised.readings.length];
        Arrays.setAll(
                readings,
                s -> (raised.readings[s] / raised.readings[unit] - lowered.readings[s] / lowered.readings[unit])
                        / (2 * STEP));
        return new Mode(Math.log(raised.frequency / lowered.frequency) / (2 * STEP), readings);
    }

    private static int largestOf(Mode mode) {
        return IntStream.range(0, mode.readings.length)
                .reduce((a, b) -> Math.abs(mode.readings[b]) > Math.abs(mode.readings[a]) ? b : a)
                .orElseThrow();
    }

    /** Returns ∂ ln f / ∂θ. */
    public double sensitivity(int mode, int parameter) {
        return slopes.get(parameter).get(mode).frequency;
    }

    /** Returns the logarithm of the determinant for some candidates, or −∞ if the information is singular. */
    public double logDeterminant(int[] sensors) {
        double[][] information = new double[parameterCount][parameterCount];
        for (int k = 0; k < nominal.size(); k++) {
            double[][] columns = columnsOf(k, sensors);
            for (int i = 0; i < parameterCount; i++) {
                for (int j = 0; j < parameterCount; j++) {
                    information[i][j] += sensitivity(k, i) * sensitivity(k, j) / (frequencyError * frequencyError)
                            + dot(columns[i], columns[j]) / (shapeError * shapeError);
                }
            }
        }
        double sum = 0;
        for (int pivot = 0; pivot < parameterCount; pivot++) {
            if (!(information[pivot][pivot] > 0)) {
                return Double.NEGATIVE_INFINITY;
            }
            sum += Math.log(information[pivot][pivot]);
            for (int i = pivot + 1; i < parameterCount; i++) {
                subtract(information[i], information[i][pivot] / information[pivot][pivot], information[pivot]);
            }
        }
        return sum;
    }

    /** Returns the derivatives of a mode's readings, less what a change of its scale would explain. */
    private double[][] columnsOf(int mode, int[] sensors) {
        double[] shape = pick(nominal.get(mode), sensors);
        double[][] columns = new double[parameterCount][];
        for (int j = 0; j < parameterCount; j++) {
            columns[j] = pick(slopes.get(j).get(mode), sensors);
            subtract(columns[j], dot(columns[j], shape) / dot(shape, shape), shape);
        }
        return columns;
    }

    private static double[] pick(Mode mode, int[] sensors) {
        return Arrays.stream(sensors).mapToDouble(s -> mode.readings[s]).toArray();
    }

    private static double dot(double[] x, double[] y) {
        return IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).sum();
    }

    private static void subtract(double[] target, double factor, double[] x) {
        Arrays.setAll(target, i -> target[i] - factor * x[i]);
    }
}

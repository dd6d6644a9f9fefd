package org.modetune.test.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.modetune.testing.SensorSets;

/** The modes of the reference data's steel bridge, by dense inverse iteration that shares no code with the product. */
final class SteelBridge {
    private static final int ITERATIONS = 12;

    private final double[][] stiffness;
    private final double[][] mass;
    private final List<double[][]> parts = new ArrayList<>();
    private final List<String> sensors;

    /** The measured eigenvalues, each of which is far nearer to its own mode of the model than to any other. */
    private final double[] shifts;

    SteelBridge(Path folder, List<String> parameters) throws IOException {
        stiffness = matrix(folder.resolve("model/K0.mtx"));
        mass = matrix(folder.resolve("model/M.mtx"));
        for (String name : parameters) {
            parts.add(matrix(folder.resolve("model/" + name + ".mtx")));
        }
        List<String> table = Files.readAllLines(folder.resolve("noisy.csv"));
        sensors = Stream.of(table.get(0).split(",", -1)).skip(2).toList();
        shifts = table.stream()
                .skip(1)
                .mapToDouble(row -> Math.pow(2 * Math.PI * Double.parseDouble(row.split(",", -1)[1]), 2))
                .toArray();
    }

    private static double[][] matrix(Path file) throws IOException {
        List<String[]> lines = Files.readAllLines(file).stream()
                .filter(line -> !line.startsWith("%"))
                .map(line -> line.strip().split("\\s+", -1))
                .toList();
        int size = Integer.parseInt(lines.get(0)[0]);
        double[][] matrix = new double[size][size];
        for (String[] entry : lines.subList(1, lines.size())) {
            int row = Integer.parseInt(entry[0]) - 1;
            int column = Integer.parseInt(entry[1]) - 1;
            matrix[row][column] = Double.parseDouble(entry[2]);
            matrix[column][row] = matrix[row][column];
        }
        return matrix;
    }

    /** Returns the labels of the test's sensors, which are the numbers of their rows. */
    List<String> sensors() {
        return sensors;
    }

    List<SensorSets.Mode> modesAt(double[] theta) {
        return Arrays.stream(shifts).mapToObj(shift -> modeNear(shift, theta)).toList();
    }

    private SensorSets.Mode modeNear(double shift, double[] theta) {
        int size = mass.length;
        double[][] factor = new double[size][size];
        for (int i = 0; i < size; i++) {
            add(factor[i], 1, stiffness[i], 0);
            add(factor[i], -shift, mass[i], 0);
            for (int j = 0; j < theta.length; j++) {
                add(factor[i], theta[j], parts.get(j)[i], 0);
            }
        }
        eliminate(factor);
        double[] shape = new Random(1).doubles(size).toArray();
        double distance = 0;
        for (int step = 0; step < ITERATIONS; step++) {
            double[] last = shape;
            double[] inertia = Arrays.stream(mass)
                    .mapToDouble(row -> dot(row, last, 0, size))
                    .toArray();
            shape = solve(factor, inertia.clone());
            distance = dot(inertia, last, 0, size) / dot(inertia, shape, 0, size);
        }
        double[] whole = shape;
        return new SensorSets.Mode(
                Math.sqrt(shift + distance) / (2 * Math.PI),
                sensors.stream()
                        .mapToDouble(label -> whole[Integer.parseInt(label) - 1])
                        .toArray());
    }

    /** Leaves the multipliers below the diagonal. */
    private static void eliminate(double[][] matrix) {
        for (int k = 0; k < matrix.length; k++) {
            for (int i = k + 1; i < matrix.length; i++) {
                matrix[i][k] /= matrix[k][k];
                add(matrix[i], -matrix[i][k], matrix[k], k + 1);
            }
        }
    }

    private static double[] solve(double[][] factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] -= dot(factor[i], x, 0, i);
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] = (x[i] - dot(factor[i], x, i + 1, x.length)) / factor[i][i];
        }
        return x;
    }

    private static void add(double[] target, double factor, double[] x, int from) {
        for (int i = from; factor != 0 && i < x.length; i++) {
            target[i] += factor * x[i];
        }
    }

    private static double dot(double[] x, double[] y, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }
}

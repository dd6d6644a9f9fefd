package org.modetune.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Writes the job of a uniform shear building, whose noisy test comes from storeys that are up to 20% off. */
final class ShearBuilding {
    private static final double STIFFNESS = 1e6;
    private static final double MASS = 500;
    private static final int MODES = 3;
    private static final double SHAPE_NOISE = 0.01;
    private static final double FREQUENCY_NOISE = 0.0025;

    private final int storeys;
    private final Random random = new Random(1);
    private final double[] actual;

    ShearBuilding(int storeys) {
        this.storeys = storeys;
        actual = random.doubles(storeys, 0.8 * STIFFNESS, 1.2 * STIFFNESS).toArray();
    }

    Path write(Path folder, String objective) throws IOException {
        Files.createDirectories(folder);
        List<String> stiffness = new ArrayList<>();
        List<String> mass = new ArrayList<>();
        List<String> job = new ArrayList<>(List.of(
                "model: {stiffness: K.mtx, mass: M.mtx}",
                "test: {modes: modes.csv}",
                "objective: " + objective,
                "parameters:"));
        for (int floor = 1; floor <= storeys; floor++) {
            List<String> storey = new ArrayList<>(List.of(entry(floor, floor, STIFFNESS)));
            stiffness.add(entry(floor, floor, floor < storeys ? 2 * STIFFNESS : STIFFNESS));
            if (floor > 1) {
                storey.add(entry(floor, floor - 1, -STIFFNESS));
                storey.add(entry(floor - 1, floor - 1, STIFFNESS));
                stiffness.add(entry(floor, floor - 1, -STIFFNESS));
            }
            mass.add(entry(floor, floor, MASS));
            writeMatrix(folder.resolve("k" + floor + ".mtx"), storey);
            job.add("  - {name: k" + floor + ", stiffness: k" + floor + ".mtx, bounds: [-0.3, 0.3]}");
        }
        writeMatrix(folder.resolve("K.mtx"), stiffness);
        writeMatrix(folder.resolve("M.mtx"), mass);
        Files.writeString(folder.resolve("modes.csv"), test());
        return Files.write(folder.resolve("job.yaml"), job);
    }

    private String test() {
        StringBuilder table = new StringBuilder("mode,frequency_hz");
        for (int floor = 2; floor <= storeys; floor += 2) {
            table.append(',').append(floor);
        }
        for (int mode = 1; mode <= MODES; mode++) {
            double eigenvalue = eigenvalue(mode);
            double[] shape = shape(eigenvalue);
            table.append('\n')
                    .append(mode)
                    .append(',')
                    .append(noisy(Math.sqrt(eigenvalue) / (2 * Math.PI), FREQUENCY_NOISE));
            for (int floor = 2; floor <= storeys; floor += 2) {
                table.append(',').append(noisy(shape[floor], SHAPE_NOISE));
            }
        }
        return table.append('\n').toString();
    }

    private double noisy(double value, double deviation) {
        return value * (1 + deviation * random.nextGaussian());
    }

    /** Bisects on the shape's changes of sign, of which there is one for each eigenvalue below the trial value. */
    private double eigenvalue(int mode) {
        double lower = 0;
        double upper = STIFFNESS / MASS;
        for (int step = 0; step < 80; step++) {
            double middle = (lower + upper) / 2;
            double[] shape = shape(middle);
            if (IntStream.range(0, storeys)
                            .filter(floor -> (shape[floor] < 0) != (shape[floor + 1] < 0))
                            .count()
                    < mode) {
                lower = middle;
            } else {
                upper = middle;
            }
        }
        return lower;
    }

    /** Holzer's method: from the roof down to the ground, entry 0, which is at rest only for an eigenvalue. */
    private double[] shape(double eigenvalue) {
        double[] shape = new double[storeys + 1];
        shape[storeys] = 1;
        double shear = 0;
        for (int floor = storeys; floor > 0; floor--) {
            shear += eigenvalue * MASS * shape[floor];
            shape[floor - 1] = shape[floor] - shear / actual[floor - 1];
        }
        return shape;
    }

    private static String entry(int row, int column, double value) {
        return row + " " + column + " " + value;
    }

    private void writeMatrix(Path file, List<String> entries) throws IOException {
        Files.writeString(
                file,
                "%%MatrixMarket matrix coordinate real symmetric\n" + storeys + " " + storeys + " " + entries.size()
                        + "\n" + String.join("\n", entries) + "\n");
    }
}

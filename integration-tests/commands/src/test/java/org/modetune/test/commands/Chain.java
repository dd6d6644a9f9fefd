package org.modetune.test.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a job for a uniform fixed-free chain of springs and masses. Its modes are known in closed form: mode r has
 * ω = 2 √(k/m) sin(a/2) and the shape sin(a j) at mass j, with a = (2r − 1) π / (2n + 1).
 *
 * <p>The test is of the same chain with every spring 10% softer.
 */
record Chain(int storeys, double spring, double mass) {
    static final double THETA = -0.1;

    double measuredHz(int mode) {
        return Math.sqrt((1 + THETA) * spring / mass) * Math.sin(angle(mode) / 2) / Math.PI;
    }

    private double angle(int mode) {
        return (2 * mode - 1) * Math.PI / (2 * storeys + 1);
    }

    /** Writes two modes at the lowest three masses. {@code noise} is the error of one shape entry in each. */
    Path write(Path folder, double noise) throws IOException {
        Files.createDirectories(folder);
        List<String> stiffness = new ArrayList<>();
        List<String> masses = new ArrayList<>();
        for (int row = 1; row <= storeys; row++) {
            masses.add(row + " " + row + " " + mass);
            stiffness.add(row + " " + row + " " + (row < storeys ? 2 : 1) * spring);
            if (row > 1) {
                stiffness.add(row + " " + (row - 1) + " " + -spring);
            }
        }
        writeMatrix(folder.resolve("K.mtx"), stiffness);
        writeMatrix(folder.resolve("M.mtx"), masses);
        writeMatrix(folder.resolve("all.mtx"), stiffness);
        writeMatrix(folder.resolve("first.mtx"), List.of("1 1 " + spring));
        List<String> modes = new ArrayList<>(List.of("mode,frequency_hz,1,2,3"));
        for (int mode = 1; mode <= 2; mode++) {
            double angle = angle(mode);
            modes.add(mode + "," + measuredHz(mode) + "," + Math.sin(angle) + "," + (Math.sin(2 * angle) + noise) + ","
                    + Math.sin(3 * angle));
        }
        Files.write(folder.resolve("modes.csv"), modes);
        return Files.writeString(folder.resolve("job.yaml"), """
                model: {stiffness: K.mtx, mass: M.mtx}
                parameters:
                  - {name: all, stiffness: all.mtx, nominal: %s, bounds: [-0.5, 0.5]}
                  - {name: first, stiffness: first.mtx, bounds: [-0.4, 0.4]}
                test: {modes: modes.csv}
                objective: residual
                """.formatted(spring));
    }

    private void writeMatrix(Path file, List<String> entries) throws IOException {
        Files.writeString(
                file,
                "%%MatrixMarket matrix coordinate real symmetric\n" + storeys + " " + storeys + " " + entries.size()
                        + "\n" + String.join("\n", entries) + "\n");
    }
}

package org.modetune.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A CalculiX cantilever plate of steel, 1,800 by 1,050 by 20 mm, with a modulus for each third of its length. ccx expands
 * each of its 36 by 22 free nodes into two, which gives 4,752 DOFs besides its own.
 */
final class Plate {
    private static final int ALONG = 36;
    private static final int ACROSS = 21;
    private static final int ELEMENT_SIZE = 50;
    private static final int MODES = 3;
    private static final List<String> ZONES = List.of("ROOT", "MIDDLE", "TIP");
    private static final double[] AS_BUILT = {-0.2, 0.1, -0.1};
    private static final double LIMIT_SECONDS = 600;

    /** Six stations along each free edge. */
    private static final int[] SENSORS = IntStream.rangeClosed(1, 6)
            .flatMap(station -> IntStream.of(node(station * ALONG / 6, 0), node(station * ALONG / 6, ACROSS)))
            .toArray();

    private Plate() {}

    /** Writes the nominal deck and its job, which expects modes.csv. */
    static Path write(Path folder) throws IOException {
        Files.writeString(folder.resolve("plate.inp"), deck(new double[ZONES.size()]));
        List<String> job = new ArrayList<>(List.of(
                "model: {calculix: plate.inp}",
                "test: {modes: modes.csv, frequencyError: 0.0025, shapeError: 0.01}",
                "parameters:"));
        ZONES.forEach(zone -> job.add("  - {name: " + zone + ", elset: " + zone + ", bounds: [-0.5, 0.5]}"));
        return Files.write(folder.resolve("job.yaml"), job);
    }

    /** Returns the table of the modes that ccx finds for the plate as it is built. */
    static List<String> modesAsBuilt(Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("built.inp"), deck(AS_BUILT));
        Files.deleteIfExists(folder.resolve("built.dat"));
        Programs.seconds(
                new ProcessBuilder("ccx", "-i", "built")
                        .directory(folder.toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(folder.resolve("built.log").toFile()),
                LIMIT_SECONDS);
        String results = Files.readString(folder.resolve("built.dat"));
        if (!results.contains("displacements")) {
            throw new IOException("ccx gave no modes: see " + folder.resolve("built.log"));
        }
        List<String[]> frequencies = rows(results, 5);
        List<String[]> readings = rows(results.substring(results.indexOf("displacements")), 4);
        List<String> table = new ArrayList<>();
        table.add(readings.stream()
                .limit(SENSORS.length)
                .map(row -> row[0] + ".z")
                .collect(Collectors.joining(",", "mode,frequency_hz,", "")));
        for (int mode = 0; mode < MODES; mode++) {
            table.add(readings.subList(mode * SENSORS.length, (mode + 1) * SENSORS.length).stream()
                    .map(row -> row[3])
                    .collect(Collectors.joining(
                            ",", (mode + 1) + "," + frequencies.get(mode)[3] + ",", "")));
        }
        return table;
    }

    private static List<String[]> rows(String results, int columns) {
        return results.lines()
                .map(line -> line.strip().split(" +", -1))
                .filter(row -> row.length == columns && row[0].matches("\\d+"))
                .toList();
    }

    private static int node(int along, int across) {
        return along * (ACROSS + 1) + across + 1;
    }

    private static String deck(double[] theta) {
        List<String> lines = new ArrayList<>(List.of("*NODE"));
        for (int x = 0; x <= ALONG; x++) {
            for (int y = 0; y <= ACROSS; y++) {
                lines.add(node(x, y) + "," + ELEMENT_SIZE * x + "," + ELEMENT_SIZE * y + ",0");
            }
        }
        int length = ALONG / ZONES.size();
        for (int zone = 0; zone < ZONES.size(); zone++) {
            String name = ZONES.get(zone);
            lines.add("*ELEMENT,TYPE=S4,ELSET=" + name);
            for (int x = zone * length; x < (zone + 1) * length; x++) {
                for (int y = 0; y < ACROSS; y++) {
                    lines.add((x * ACROSS + y + 1) + "," + node(x, y) + "," + node(x + 1, y) + "," + node(x + 1, y + 1)
                            + "," + node(x, y + 1));
                }
            }
            lines.addAll(List.of("*MATERIAL,NAME=" + name, "*ELASTIC", 210_000 * (1 + theta[zone]) + ",0.3"));
            lines.addAll(List.of("*DENSITY", "7.85E-9", "*SHELL SECTION,ELSET=" + name + ",MATERIAL=" + name, "20."));
        }
        lines.add("*NSET,NSET=SENSORS");
        IntStream.of(SENSORS).forEach(node -> lines.add(node + ","));
        lines.addAll(List.of("*NSET,NSET=WALL,GENERATE", "1," + node(0, ACROSS), "*BOUNDARY", "WALL,1,6"));
        lines.addAll(List.of("*STEP", "*FREQUENCY", "" + MODES, "*NODE PRINT,NSET=SENSORS", "U", "*END STEP"));
        return String.join("\n", lines) + "\n";
    }
}

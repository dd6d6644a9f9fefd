package org.modetune.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.formats.Documents;
import org.modetune.formats.MatrixMarket;
import org.modetune.host.frame.FrameProvider;

/** A 3-D moment frame on a grid of columns. The columns and the beams of ten zones of height are its parameters. */
final class Tower {
    private static final int ZONES = 10;
    private static final int SENSORS = 60;
    private static final double SHAPE_ERROR = 0.01;
    private static final double FREQUENCY_ERROR = 0.0025;

    /** The as-built structure. */
    final double[] theta = new Random(1).doubles(2 * ZONES, -0.2, 0.2).toArray();

    final ModelSnapshot model;
    private final int length;
    private final int width;
    private final int storeys;
    private final Path folder;

    Tower(int length, int width, int storeys, Path folder) throws IOException {
        this.length = length;
        this.width = width;
        this.storeys = storeys;
        this.folder = Files.createDirectories(folder);
        Path frame = Files.writeString(folder.resolve("frame.yaml"), frame());
        Path job = Files.writeString(job(), jobText());
        model = new FrameProvider()
                .open(Documents.read(job).get("model"), List.of(), name -> frame)
                .snapshot();
    }

    Path job() {
        return folder.resolve("job.yaml");
    }

    private String frame() {
        StringBuilder nodes = new StringBuilder("nodes:\n");
        StringBuilder supports = new StringBuilder("supports:\n");
        StringBuilder beams = new StringBuilder("beams:\n");
        int plan = length * width;
        for (int node = 0; node < plan * (storeys + 1); node++) {
            int x = node % length;
            int y = node % plan / length;
            int level = node / plan;
            nodes.append("  " + node + ": [" + 6 * x + ", " + 5 * y + ", " + 3.5 * level + "]\n");
            if (level == 0) {
                supports.append("  " + node + ": fixed\n");
            } else {
                int zone = (level - 1) * ZONES / storeys;
                beams.append(member(node - plan, node, "column", zone));
                beams.append(x > 0 ? member(node - 1, node, "beam", zone) : "");
                beams.append(y > 0 ? member(node - length, node, "beam", zone) : "");
            }
        }
        return "" + nodes + supports + beams + """
                materials:
                  concrete: {E: 30e9, poisson: 0.2, density: 2500}
                sections:
                  column: {area: 0.64, Iy: 0.034, Iz: 0.034, J: 0.058}
                  beam: {area: 0.28, Iy: 0.011, Iz: 0.0037, J: 0.0096}
                parameters:
                """
                + names().stream()
                        .map(name -> "  " + name + ": {stiffness: " + name + "}\n")
                        .collect(Collectors.joining());
    }

    private static String member(int from, int to, String kind, int zone) {
        return "  - {nodes: [" + from + ", " + to + "], material: concrete, section: " + kind + ", group: " + kind
                + zone + "}\n";
    }

    private static List<String> names() {
        return IntStream.range(0, 2 * ZONES)
                .mapToObj(j -> (j < ZONES ? "column" : "beam") + j % ZONES)
                .toList();
    }

    private static String jobText() {
        return "model: {frame: frame.yaml}\nparameters:\n"
                + names().stream()
                        .map(name -> "  - {name: " + name + ", bounds: [-0.5, 0.5]}\n")
                        .collect(Collectors.joining())
                + "test: {modes: modes.csv, frequencyError: " + FREQUENCY_ERROR + ", shapeError: " + SHAPE_ERROR + "}\n"
                + "solver: {relaxation: none, starts: 1, timeLimit: 3600}\n";
    }

    /** On twenty floors: both sways at one corner, and one of them at the opposite corner. */
    private List<Dof> sensors() {
        return IntStream.range(0, SENSORS)
                .mapToObj(s -> {
                    int corner = (s / 3 + 1) * storeys * 3 / SENSORS * length * width;
                    return Dof.of(
                            Integer.toString(s % 3 == 2 ? corner + length * width - 1 : corner), s % 3 == 1 ? 2 : 1);
                })
                .toList();
    }

    /** Writes the as-built matrices and the sensors' rows for the peer. */
    void writeAsBuilt() throws IOException {
        SymmetricMatrix.Builder stiffness =
                SymmetricMatrix.builder(model.dofs().size()).add(1, model.stiffness());
        IntStream.range(0, theta.length)
                .forEach(j -> stiffness.add(
                        theta[j], model.parameter(names().get(j)).orElseThrow().stiffness()));
        MatrixMarket.write(folder.resolve("K.mtx"), stiffness.build());
        MatrixMarket.write(folder.resolve("M.mtx"), model.mass());
        Files.write(
                folder.resolve("rows.txt"),
                sensors().stream()
                        .map(dof -> Integer.toString(model.dofs().indexOf(dof)))
                        .toList());
    }

    /** Writes the test: the peer's modes, each a frequency and its readings, with seeded noise. */
    void writeTest(List<double[]> modes) throws IOException {
        Random random = new Random(2);
        List<String> lines = new ArrayList<>(
                List.of(sensors().stream().map(Dof::label).collect(Collectors.joining(",", "mode,frequency_hz,", ""))));
        for (double[] mode : modes) {
            double largest = IntStream.range(1, mode.length)
                    .mapToDouble(s -> Math.abs(mode[s]))
                    .max()
                    .orElseThrow();
            StringBuilder line =
                    new StringBuilder(lines.size() + "," + mode[0] * (1 + FREQUENCY_ERROR * random.nextGaussian()));
            IntStream.range(1, mode.length)
                    .forEach(s -> line.append(',').append(mode[s] / largest + SHAPE_ERROR * random.nextGaussian()));
            lines.add(line.toString());
        }
        Files.write(folder.resolve("modes.csv"), lines);
    }
}

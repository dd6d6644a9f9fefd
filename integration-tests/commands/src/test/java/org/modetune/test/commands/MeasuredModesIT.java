package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.modetune.testing.Checkout;
import org.modetune.testing.Reference;

/** Tests that arrive as Universal Files and .mat files. */
class MeasuredModesIT extends InResident {
    private static final Path TRUSS = Checkout.SAMPLES.resolve("plane-truss");

    /** Millimetres. Node 102 is the truss's node 2, 3 mm off, and 104 its node 4 with axes turned about z. */
    private static final String GEOMETRY = """
                -1
               164
                     5mm
              1.0D+03  1.0D+03  1.0D+00
              2.7315D+02
                -1
                -1
              2420
                     1
            Part
                     7         0         8
            Turned
              0.6 0.8 0
              -0.8 0.6 0
              0 0 1
              0 0 0
                -1
                -1
              2411
                   101         0         0         8
              0 0 0
                   102         0         0         8
              4003 0 0
                   104         0         7         8
              2000 3000 0
                   105         0         0         8
              6000 3000 0
                -1
            """;

    /** Writes the sample's modes, with zeros where it has no sensor and noise on the support. */
    @BeforeEach
    void writeTheTrussTestAsAUniversalFile() throws IOException {
        StringBuilder text = new StringBuilder(GEOMETRY);
        for (String line : Files.readAllLines(TRUSS.resolve("modes.csv")).subList(1, 3)) {
            double[] row = Arrays.stream(line.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            text.append("    -1\n    55\n").append("NONE\n".repeat(5));
            text.append(String.format(
                    Locale.ROOT,
                    "1 2 2 8 2 3%n2 4 0 %.0f%n%s 0 0 0%n101%n0.001 0 0%n102%n%s %s 0%n104%n%s %s 0%n105%n0 %s 0%n    -1%n",
                    row[0],
                    row[1],
                    row[2],
                    row[3],
                    0.6 * row[4] + 0.8 * row[5],
                    -0.8 * row[4] + 0.6 * row[5],
                    row[6]));
        }
        Files.writeString(folder.resolve("test.uff"), text);
        Files.copy(TRUSS.resolve("frame.yaml"), folder.resolve("frame.yaml"));
    }

    private void job(String keys) throws IOException {
        Files.writeString(
                folder.resolve("job.yaml"),
                Files.readString(TRUSS.resolve("job.yaml"))
                        .replace("modes: modes.csv", "{modes: test.uff, " + keys + "}")
                        .replace("residual", "weighted"));
    }

    @Test
    void anUpdateMatchedByPositionWithTurnedAxesFindsTheTruthAndGoesOnAfterAnApply() throws Exception {
        job("nodes: position, tolerance: 0.01");
        Run run = run("update", "job.yaml", "--json", "-", "--apply", "--out", "new");
        JsonNode result = run.json();

        // The changes with which the sample's modes were made.
        assertArrayEquals(new double[] {-0.2, 0.1, -0.05}, Run.column(result.get("parameters"), "theta"), 1e-5);
        assertArrayEquals(new double[] {1, 2, 4, 5}, Run.column(result.get("matches"), "modelNode"));
        assertArrayEquals(new double[] {0, 0.003, 0, 0}, Run.column(result.get("matches"), "distance"), 1e-12);
        assertTrue(run.err().contains("directions are: 101.y, 101.z, 102.z, 104.z, 105.x, 105.z"), run.err());
        assertTrue(result.get("warnings").toString().contains("no free DOF of the model: 101.x"), run.out());

        Run next = run("modes", "new/job.yaml");
        assertTrue(next.out().lines().anyMatch(line -> line.matches("104 +4 .* 104.x 104.y")), next.out());
    }

    @Test
    void aTableOfNodesGivesTheSameSensorsAndSurvivesAnApply() throws Exception {
        Files.writeString(folder.resolve("nodes.csv"), "Test node;Model node\n102;2\n104;4\n105;5\n");
        job("nodes: nodes.csv");
        run("update", "job.yaml", "--json", "-", "--apply", "--out", "new").json();
        JsonNode modes = run("modes", "new/job.yaml", "--json", "-").json();

        assertArrayEquals(new double[] {1, 1}, Run.column(modes.get("modes"), "mac"), 1e-9);
        assertEquals(3, modes.get("matches").size());
    }

    @Test
    void theJobMayStateItsUnitTakeTheNodesFromAnotherFileAndSkipANode() throws Exception {
        Path test = folder.resolve("test.uff");
        Files.writeString(test, Files.readString(test).substring(GEOMETRY.length()));
        Files.writeString(folder.resolve("nodes.uff"), GEOMETRY);
        job("geometry: nodes.uff, nodes: position, tolerance: 0.001, lengthUnit: m, unmatched: skip");
        JsonNode modes = run("modes", "job.yaml", "--json", "-").json();

        // Node 102 lies 3 mm off.
        assertArrayEquals(new double[] {1, 4, 5}, Run.column(modes.get("matches"), "modelNode"));
    }

    @Test
    void aHeaderThatClaimsTooMuchIsRefusedUnderASmallHeap() throws Exception {
        Files.writeString(
                folder.resolve("big.uff"),
                "    -1\n    55\n" + "NONE\n".repeat(5) + "1 2 2 8 2 2000000000\n2 4 0 1\n1 0 0 0\n1\n1 1 1\n    -1\n");
        Run.withOptions("-Xmx32m", folder, "inspect", "big.uff").assertRefused("big.uff", "line 8");
    }

    @Test
    void aNodeWithoutAMatchIsRefusedWithTheCause() throws Exception {
        job("nodes: position, tolerance: 0.001");
        run("modes", "job.yaml").assertRefused("\"102\" is 0.003 from the model's nearest node, \"2\"");
        job("nodes: label");
        run("modes", "job.yaml").assertRefused("\"101\" is not in the model");
        job("nodes: {102: 2, 105: 2}");
        run("modes", "job.yaml").assertRefused("\"102.y\" and \"105.y\" land on the same DOF");
    }

    @Test
    void theFootbridgeJobOnItsOriginalFilesGivesTheResultOfTheConvertedOne() throws Exception {
        Path converted = Reference.file("cases/footbridge").toAbsolutePath();
        Path matlab = Reference.file("formats/matlab").toAbsolutePath();
        String model = matlab.resolve("SteelPedestrianBridgeExp.mat") + "#";
        String job = Files.readString(converted.resolve("measured.yaml")) + "solver: {relaxation: none}\n";
        Files.writeString(
                folder.resolve("converted.yaml"),
                job.replace("model/", converted + "/model/").replace("measured.csv", converted + "/measured.csv"));
        Files.writeString(
                folder.resolve("direct.yaml"),
                job.replace("model/K0.mtx", model + "K_whole")
                        .replace("model/M.mtx", model + "M0")
                        .replace("model/", model)
                        .replace(".mtx", "")
                        .replace(
                                "measured.csv",
                                matlab.resolve("ExpModeInfo_FEM.mat") + "\n  labels: " + model + "measDOFs"));
        List<JsonNode> results = List.of(
                run("update", "converted.yaml", "--json", "-").json(),
                run("update", "direct.yaml", "--json", "-").json());

        assertArrayEquals(
                Run.column(results.get(0).get("parameters"), "theta"),
                Run.column(results.get(1).get("parameters"), "theta"),
                1e-6);
        double value = results.get(0).requiredAt("/objective/value").asDouble();
        assertEquals(value, results.get(1).requiredAt("/objective/value").asDouble(), 1e-8 * value);
    }
}

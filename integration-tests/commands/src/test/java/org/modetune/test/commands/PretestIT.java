package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modetune.testing.Checkout;
import org.modetune.testing.Reference;
import org.modetune.testing.SensorSets;

class PretestIT extends InResident {
    @Test
    void eightOfTheSteelBridgesSensorsBeatNearlyAllRandomSets() throws Exception {
        Path cases = Reference.file("cases/steel-bridge");
        JsonNode result = run("pretest", cases.resolve("noisy.yaml"), "--count", 3, "--place", 8, "--json", "-")
                .json();
        List<String> names = result.get("parameters").findValuesAsText("name");
        SteelBridge bridge = new SteelBridge(cases, names);
        SensorSets sets = new SensorSets(names.size(), 0.0025, 0.01, bridge::modesAt);

        for (int k = 0; k < 3; k++) {
            for (int j = 0; j < names.size(); j++) {
                assertEquals(
                        sets.sensitivity(k, j),
                        result.get("sensitivities").get(k).get(j).asDouble(),
                        1e-6);
            }
        }
        int[] placed = texts(result.get("sensors")).stream()
                .mapToInt(bridge.sensors()::indexOf)
                .distinct()
                .toArray();
        assertEquals(8, placed.length);
        double own = sets.logDeterminant(placed);
        Random random = new Random(16);
        long beaten = Stream.generate(
                        () -> random.ints(0, 21).distinct().limit(8).toArray())
                .limit(1000)
                .filter(other -> sets.logDeterminant(other) < own)
                .count();
        assertTrue(beaten >= 980, beaten + " of 1000");
        // The best set is all lateral, and mode 2 is vertical.
        assertTrue(result.get("warnings").toString().contains("read much less of mode 2"));
    }

    @Test
    void aPlanNeedsNoModesAndNoBoundsAndBecomesTheJobOfItsTest() throws Exception {
        plan("{sensors: [1, 2, 3], use: [1, 2], frequencyError: 0.002, shapeError: 0.01}");
        JsonNode planned = run("pretest", "plan.yaml", "--json", "-").json();
        run("update", "plan.yaml").assertRefused("plan.yaml, line 5", "only planned");
        assertEquals(0, run("modes", "plan.yaml").status());

        plan("{modes: modes.csv, frequencyError: 0.002, shapeError: 0.01}");
        JsonNode repeated = run("pretest", "plan.yaml", "--json", "-").json();

        assertEquals(List.of("1", "2", "3"), texts(planned.get("sensors")));
        assertEquals(2, planned.get("sensitivities").size());
        // Every frequency goes with the root of a factor on all stiffness.
        assertEquals(0.5, planned.at("/sensitivities/1/0").asDouble(), 1e-9);
        assertArrayEquals(
                Run.column(repeated.get("parameters"), "stdDev"),
                Run.column(planned.get("parameters"), "stdDev"),
                1e-9);
    }

    @Test
    void theSamplePlacesSensorsAndDrawsThem() throws Exception {
        Path job = Checkout.ROOT.resolve("samples/noisy-truss/plan.yaml");

        Run run = run("pretest", job, "--place", 4, "--json", "plan.json", "--report", "plan.html");

        assertEquals(0, run.status(), run.err());
        List<String> sensors =
                texts(Run.JSON.readTree(folder.resolve("plan.json").toFile()).get("sensors"));
        assertEquals(4, sensors.size());
        List<String> shown = sensors.stream()
                .map(label -> label.replace(".1", ".x").replace(".2", ".y"))
                .toList();
        assertTrue(run.out().contains("Sensors: " + String.join(", ", shown)), run.out());
        String report = Files.readString(folder.resolve("plan.html"));
        shown.forEach(label -> assertTrue(report.contains(">" + label + "</text>"), label));
        assertTrue(report.contains(run.out().lines().findFirst().orElseThrow()));
    }

    @Test
    void aNameStaysTextInTheReport() throws Exception {
        plan("{sensors: [1, {name: '<i>', dofs: {2: 0.6, 3: 0.8}}]}");

        assertEquals(0, run("pretest", "plan.yaml", "--report", "plan.html").status());

        String report = Files.readString(folder.resolve("plan.html"));
        assertTrue(report.contains("&lt;i&gt;"));
        assertFalse(report.contains("<i>"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --count  | 0         | --count must be from 1 to 200, not 0
            --place  | 501       | --place must be from 1 to 500, not 501
            --place  | 4         | plan.yaml: cannot place 4 sensors
            --report | plan.yaml | this is an input
            """)
    void aBadOptionIsRefused(String option, String value, String cause) throws Exception {
        plan("{sensors: [1, 2, 3]}");

        run("pretest", "plan.yaml", option, value).assertRefused(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {sensors: [1, 9]}               | sensor "9" is not a free DOF of the model (1 to 5)
            {sensors: [1, 1]}               | listed twice
            {directions: [z]}               | no free DOF of the model is labelled
            {use: [0]}                      | not 0
            {shapeError: 0}                 | must be positive
            {frequencyError: [0.01, 0.02]}  | one error level for all
            {sensor: [1]}                   | "sensors"
            {nodes: position}               | "modes"
            """)
    void aBadPlanIsRefusedWithItsLine(String test, String cause) throws Exception {
        plan(test);

        run("pretest", "plan.yaml").assertRefused("plan.yaml, line 5", cause);
    }

    private void plan(String test) throws IOException {
        new Chain(5, 100, 1).write(folder, 0);
        Files.writeString(folder.resolve("plan.yaml"), """
                model: {stiffness: K.mtx, mass: M.mtx}
                parameters:
                  - {name: all, stiffness: all.mtx}
                  - {name: first, stiffness: first.mtx, prior: 0.2}
                test: %s
                """.formatted(test));
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }
}

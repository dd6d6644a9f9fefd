package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceCasesIT {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "four-storey/simulated.yaml",
                "four-storey/complete.yaml",
                "four-storey/partial.yaml",
                "four-storey/partial-rescaled.yaml",
                "eighteen-storey/simulated.yaml",
                "eighteen-storey/noisy.yaml",
                "eighteen-storey/measured.yaml",
                "eighteen-storey/measured-3-modes.yaml",
                "eighteen-storey/measured-wide.yaml",
            })
    void aCaseMeetsItsExpectedResult(String name) throws Exception {
        JsonNode expected =
                Run.JSON.readTree(Run.reference("cases/expected.json").toFile()).required(name);
        JsonNode result = update(name);

        if (expected.has("status")) {
            assertTrue(
                    expected.get("status").valueStream().anyMatch(result.required("status")::equals), result::toString);
        }
        if (expected.has("theta")) {
            assertArrayEquals(
                    Run.numbers(expected.get("theta")),
                    Run.column(result.get("parameters"), "theta"),
                    expected.required("thetaTolerance").asDouble());
        }
        double value = result.requiredAt("/objective/value").asDouble();
        if (expected.has("value")) {
            assertEquals(expected.get("value").asDouble(), value, 1e-6 * value);
        }
        assertTrue(result.requiredAt("/objective/lowerBound").asDouble() <= value);
    }

    @Test
    void storeysThatMayVanishGetAWarningAboutTheirBounds() throws Exception {
        String name = "eighteen-storey/measured-to-zero.yaml";
        JsonNode expected =
                Run.JSON.readTree(Run.reference("cases/expected.json").toFile()).required(name);
        JsonNode result = update(name);

        // The reference value is the best of some local searches, so a lower one is no fault.
        assertTrue(result.requiredAt("/objective/value").asDouble()
                <= expected.required("value").asDouble());
        // A building cut into parts fits both modes exactly. Until the search finds one, a gap remains.
        boolean exact = result.requiredAt("/objective/value").asDouble() < 1e-12;
        assertEquals(exact ? "CERTIFIED" : "BOUNDED", result.required("status").asText());
        assertTrue(result.required("warnings").toString().matches(".*bounds? at (or near )?-1.*"), result::toString);
    }

    @Test
    void theUnmeasuredTopFloorIsRecovered() throws Exception {
        // Li, Dong and Wang (2018), table 1.
        assertEquals(
                1.154,
                update("four-storey/simulated.yaml")
                        .requiredAt("/expandedShapes/0/4")
                        .asDouble(),
                5e-4);
    }

    @Test
    void theLaboratoryFrameGetsThePapersStiffnesses() throws Exception {
        // Li, Dong and Wang (2018), tables 2 and 3.
        JsonNode result = update("four-storey/complete.yaml");
        assertEquals(271.974, result.requiredAt("/objective/initial").asDouble(), 1e-3);
        assertArrayEquals(
                new double[] {6.949, 8.103, 9.094, 14.650}, Run.column(result.get("parameters"), "value"), 5e-4);
    }

    private static JsonNode update(String name) throws Exception {
        return Run.in(Run.ROOT, "update", Run.reference("cases/" + name), "--json", "-")
                .json();
    }
}

package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.testing.Reference;

class ReferenceCasesIT extends InResident {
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
                "four-storey/difference.yaml",
                "four-storey/mac.yaml",
                "eighteen-storey/difference.yaml",
                "steel-bridge/simulated.yaml",
                "steel-bridge/noisy.yaml",
                "concrete-frame/simulated.yaml",
                "footbridge/measured.yaml",
            })
    void aCaseMeetsItsExpectedResult(String name) throws Exception {
        assertExpected(name, update(name));
    }

    private static void assertExpected(String name, JsonNode result) throws IOException {
        JsonNode expected = Run.JSON
                .readTree(Reference.file("cases/expected.json").toFile())
                .required(name);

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
        if (expected.has("minMeanMac")) {
            for (JsonNode mode : result.required("modes")) {
                double ratio = mode.required("updatedHz").asDouble()
                        / mode.required("measuredHz").asDouble();
                assertEquals(
                        1, ratio, expected.required("maxFrequencyErrorPercent").asDouble() / 100);
            }
            double mac = Arrays.stream(Run.column(result.get("modes"), "updatedMac"))
                    .average()
                    .orElseThrow();
            assertTrue(mac >= expected.get("minMeanMac").asDouble(), "mean MAC " + mac);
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
        JsonNode expected = Run.JSON
                .readTree(Reference.file("cases/expected.json").toFile())
                .required(name);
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

    @Test
    void theResidualOnNoisyDataWarnsAndSuggestsWeighted() throws Exception {
        Path original = Reference.file("cases/concrete-frame/noisy.yaml");
        String text = Files.readString(original)
                .replaceAll("(?m)^(objective|solver):.*$", "")
                .replaceAll("[\\w./-]+\\.(mtx|csv)", Matcher.quoteReplacement(original.getParent() + "/") + "$0");
        Files.writeString(folder.resolve("job.yaml"), text + "\nobjective: residual\nsolver: {relaxation: none}\n");

        String warnings = run("update", "job.yaml", "--json", "-")
                .json()
                .required("warnings")
                .toString();
        assertTrue(warnings.contains("worse") && warnings.contains("weighted"), warnings);
    }

    @ParameterizedTest
    @CsvSource({"eighteen-storey/weighted.yaml, CERTIFIED", "concrete-frame/noisy.yaml, CERTIFIED_REDUCED"})
    void aWeightedCaseMeetsItsExpectedResultAndItsCertificateHolds(String name, String status) throws Exception {
        Path job = Reference.file("cases/" + name);
        JsonNode result =
                run("update", job, "--certificate", "proof.json", "--json", "-").json();
        JsonNode verdict = run("verify", job, "proof.json", "--json", "-").json();

        assertExpected(name, result);
        assertEquals(status, verdict.required("status").asText());
        assertEquals(result.requiredAt("/objective/lowerBound"), verdict.required("lowerBound"));
        assertEquals(result.at("/objective/reducedLowerBound"), verdict.path("reducedLowerBound"));
        assertEquals(
                status.endsWith("REDUCED"), result.at("/reduction/basisSize").asInt() > 0);
        assertTrue(result.requiredAt("/parameters/0/stdDev").asDouble() > 0);
        assertEquals(1, result.requiredAt("/correlations/0/0").asDouble(), 1e-12);
    }

    @Test
    void anObjectiveWithoutABoundRefusesToWriteACertificate() throws Exception {
        run("update", Reference.file("cases/four-storey/mac.yaml"), "--certificate", "proof.json")
                .assertRefused("--certificate", "weighted");
    }

    private JsonNode update(String name) throws Exception {
        return run("update", Reference.file("cases/" + name), "--json", "-").json();
    }
}

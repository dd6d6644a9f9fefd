package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.testing.Texts.assertContains;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.testing.Reference;

class ReferenceCasesIT extends InResident {
    private static final String FRAME = "concrete-frame/noisy.yaml";

    /** A proof must not depend on the machine's speed. */
    private static final String AMPLE_TIME = "solver: {timeLimit: 400}";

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
                "concrete-frame/simulated.yaml",
            })
    void aCaseMeetsItsExpectedResult(String name) throws Exception {
        assertExpected(name, update(name));
    }

    private static JsonNode expected(String name) throws IOException {
        return Run.JSON.readTree(Reference.file("cases/expected.json").toFile()).required(name);
    }

    private static void assertExpected(String name, JsonNode result) throws IOException {
        JsonNode statuses = expected(name).path("status");
        assertNotEquals("CERTIFIED_REDUCED", result.required("status").asText());
        if (!statuses.isMissingNode()) {
            assertTrue(statuses.valueStream().anyMatch(result.required("status")::equals), result::toString);
        }
        assertFit(name, result);
    }

    private static void assertFit(String name, JsonNode result) throws IOException {
        JsonNode expected = expected(name);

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
        JsonNode expected = expected(name);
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
        job(FRAME, "objective: residual", "solver: {relaxation: none, starts: 1}");

        String warnings = run("update", "job.yaml", "--json", "-")
                .json()
                .required("warnings")
                .toString();
        assertTrue(warnings.contains("worse") && warnings.contains("weighted"), warnings);
    }

    @Test
    void theFootbridgeIsFittedAsWellAsByTheReference() throws Exception {
        String name = "footbridge/measured.yaml";
        assertExpected(
                name,
                run("update", job(name, "solver: {relaxation: none, timeLimit: 400}"), "--json", "-")
                        .json());
    }

    @ParameterizedTest
    @ValueSource(strings = {"eighteen-storey/weighted.yaml", "steel-bridge/noisy.yaml"})
    void aWeightedCaseMeetsItsExpectedResultAndItsCertificateHolds(String name) throws Exception {
        assertCertified(name, job(name, AMPLE_TIME));
    }

    /** Where E_11 is below about -0.31, two slab modes that no sensor sees can resonate with measured mode 3. */
    @Test
    void theNoisyFrameIsBoundedAndSaysWhereAndWhy() throws Exception {
        JsonNode result = run("update", job(FRAME, AMPLE_TIME), "--json", "-").json();

        assertEquals("BOUNDED", result.required("status").asText());
        assertFit(FRAME, result);
        assertTrue(result.requiredAt("/objective/lowerBound").asDouble() > 0);
        assertContains(
                result.required("warnings").toString(),
                "A better fit is ruled out except where the θ of E_11 is from -0.5 to -0.3",
                "a mode that the sensors hardly see can reach a measured frequency");
    }

    @Test
    void theNoisyFrameIsCertifiedWithinBoundsThatLeaveOutTheResonance() throws Exception {
        Path job = job(FRAME, AMPLE_TIME);
        Files.writeString(job, Files.readString(job).replace("E_11.mtx, bounds: [-0.5,", "E_11.mtx, bounds: [-0.3,"));
        assertCertified(FRAME, job);
    }

    private void assertCertified(String name, Path job) throws Exception {
        JsonNode result =
                run("update", job, "--certificate", "proof.json", "--json", "-").json();
        JsonNode verdict = run("verify", job, "proof.json", "--json", "-").json();

        assertExpected(name, result);
        assertEquals("CERTIFIED", verdict.required("status").asText());
        assertEquals(result.requiredAt("/objective/lowerBound"), verdict.required("lowerBound"));
        assertFalse(result.has("reduction") || result.required("objective").has("reducedLowerBound"));
        assertFalse(verdict.has("reducedLowerBound"));
        // The limit that the concrete frame's certificate must keep.
        assertTrue(Files.size(folder.resolve("proof.json")) < 20_000_000);
        assertTrue(result.requiredAt("/parameters/0/stdDev").asDouble() > 0);
        assertEquals(1, result.requiredAt("/correlations/0/0").asDouble(), 1e-12);
    }

    @Test
    void anObjectiveWithoutABoundRefusesToWriteACertificate() throws Exception {
        run("update", Reference.file("cases/four-storey/mac.yaml"), "--certificate", "proof.json")
                .assertRefused("--certificate", "weighted");
    }

    /** Writes a case's job with other settings. */
    private Path job(String name, String... settings) throws IOException {
        Path original = Reference.file("cases/" + name);
        String text = Files.readString(original)
                .replaceAll("(?m)^(objective|solver):.*$", "")
                .replaceAll("[\\w./-]+\\.(mtx|csv)", Matcher.quoteReplacement(original.getParent() + "/") + "$0");
        return Files.writeString(folder.resolve("job.yaml"), text + "\n" + String.join("\n", settings) + "\n");
    }

    private JsonNode update(String name) throws Exception {
        return run("update", Reference.file("cases/" + name), "--json", "-").json();
    }
}

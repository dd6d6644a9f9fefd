package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.testing.Texts.assertContains;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modetune.testing.Installed;
import org.modetune.testing.Reference;

/** Inputs on which version 1.0.0 made a false claim or a wrong fit. The right answers are in faults/README.md. */
class FaultsIT extends InResident {
    private static final String NOMINAL = "metric: nominal";

    @ParameterizedTest
    @CsvSource({
        "dropped-rank, metric: nominal, -0.9",
        "dropped-rank, metric: updated, -0.9",
        "drift-sensors, '', 0.3",
        "missed-exact-fit, metric: nominal, 1 1 1",
        "missed-exact-fit, metric: updated, 1 1 1"
    })
    void anExactFitIsFound(String name, String metric, String theta) throws Exception {
        JsonNode result = certified(job("proofs/" + name, metric));

        assertEquals(0, value(result), 1e-12);
        assertArrayEquals(
                Arrays.stream(theta.split(" ")).mapToDouble(Double::parseDouble).toArray(), theta(result), 1e-6);
    }

    @Test
    void aStiffLinkDoesNotLiftTheBoundAboveTheMinimum() throws Exception {
        assertEquals(2.99341, value(certified(job("proofs/stiff-link", NOMINAL))), 5e-6);
    }

    @Test
    void aLongChainIsCertifiedAtItsOwnMinimum() throws Exception {
        JsonNode result = certified(job("proofs/reduced-chain", NOMINAL));

        assertEquals(0.654, value(result), 5e-4);
        assertArrayEquals(new double[] {-0.632, -0.334}, theta(result), 5e-4);
    }

    @Test
    void aProofThatDropsASpringIsRejected() throws Exception {
        Run run = verifyStored("dropped-rank");

        assertEquals(1, run.status(), run::toString);
        assertTrue(run.out().startsWith("REJECTED"), run::toString);
        assertContains(run.out(), "its proof shows");
    }

    @Test
    void aReducedProofIsSaidToShowNothingAboutTheModel() throws Exception {
        assertContains(verifyStored("empty-reduced-proof").out(), "shows nothing about the model");
        assertEquals(0.0149, value(certified(job("proofs/empty-reduced-proof", NOMINAL))), 5e-5);
    }

    @Test
    void boltsThatStartRigidGetTheirStiffness() throws Exception {
        Installed.program("ccx");
        JsonNode result = update(job("fits/stiff-joint", "solver: {relaxation: none, starts: 1, timeLimit: 400}"));

        assertEquals(3100, result.requiredAt("/parameters/2/value").asDouble(), 50);
        assertFrequencies(result, 6, 0.003);
    }

    @Test
    void aModeOutOfReachPullsItsParameterToTheBoundWithAWarning() throws Exception {
        JsonNode result = update(job("fits/abandoned-mode", ""));

        assertEquals("kt", result.requiredAt("/parameters/1/name").asText());
        assertEquals(1, theta(result)[1], 1e-9);
        String warnings = result.required("warnings").toString();
        assertTrue(warnings.matches(".*A bound, not the data, decided [^.]*kt.*"), warnings);
    }

    @Test
    void repeatedModesMatchTheirSubspace() throws Exception {
        JsonNode result = update(job("fits/double-modes", ""));

        assertArrayEquals(new double[] {1, 1, 1, 1}, Run.column(result.get("modes"), "updatedMac"), 1e-6);
        assertEquals("[]", result.required("warnings").toString());
    }

    @Test
    void frequenciesAloneAreFittedWithinTheirStatedError() throws Exception {
        assertFrequencies(update(job("fits/frequencies-only", "")), 4, 0.002);
    }

    private static void assertFrequencies(JsonNode result, int count, double tolerance) {
        double[] measured = Run.column(result.get("modes"), "measuredHz");
        double[] updated = Run.column(result.get("modes"), "updatedHz");
        assertEquals(count, measured.length);
        for (int mode = 0; mode < count; mode++) {
            assertEquals(measured[mode], updated[mode], tolerance * measured[mode]);
        }
    }

    /** Copies an input, and adds a line to its job. */
    private Path job(String name, String line) throws IOException {
        Path source = Reference.file("faults/" + name);
        try (var files = Files.list(source)) {
            for (Path file : files.toList()) {
                Files.write(folder.resolve(file.getFileName()), Files.readAllBytes(file));
            }
        }
        Path job = folder.resolve("job.yaml");
        return Files.writeString(job, Files.readString(job) + "\n" + line + "\n");
    }

    private JsonNode certified(Path job) throws Exception {
        JsonNode result =
                run("update", job, "--certificate", "new.json", "--json", "-").json();
        JsonNode verdict = run("verify", job, "new.json", "--json", "-").json();

        assertEquals("CERTIFIED", result.required("status").asText(), result::toString);
        assertEquals("CERTIFIED", verdict.required("status").asText(), verdict::toString);
        assertTrue(result.requiredAt("/objective/lowerBound").asDouble() <= value(result));
        return result;
    }

    private Run verifyStored(String name) throws Exception {
        Path source = Reference.file("faults/proofs/" + name);
        return run("verify", source.resolve("job.yaml"), source.resolve("certificate.json"));
    }

    private JsonNode update(Path job) throws Exception {
        return run("update", job, "--json", "-").json();
    }

    private static double value(JsonNode result) {
        return result.requiredAt("/objective/value").asDouble();
    }

    private static double[] theta(JsonNode result) {
        return Run.column(result.get("parameters"), "theta");
    }
}

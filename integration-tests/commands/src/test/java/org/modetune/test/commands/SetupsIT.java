package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.testing.Texts.assertLinesInOrder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modetune.testing.Checkout;

/** Limits, frequencies alone, several tests and ranges, on the samples. Their job files state the true values. */
class SetupsIT extends InResident {
    private static Path job(String sample) {
        return Checkout.SAMPLES.resolve(sample + "/job.yaml");
    }

    @ParameterizedTest
    @CsvSource({"bolted-joint, 3e4, 200e9", "frequencies-alone, 45e6, 66e6", "added-mass, 30.6e9, 2700"})
    void aSampleGivesTheValuesThatMadeItAndKeepsThemOnceApplied(String sample, double first, double second)
            throws Exception {
        JsonNode result = run("update", job(sample), "--apply", "--out", "new", "--report", "r.html", "--json", "-")
                .json();

        assertEquals("CERTIFIED", result.required("status").asText());
        assertEquals("[]", result.required("warnings").toString());
        double[] values = Run.column(result.get("parameters"), "value");
        assertArrayEquals(new double[] {1, 1}, new double[] {values[0] / first, values[1] / second}, 1e-6);
        JsonNode again = run("update", "new/job.yaml", "--json", "-").json();
        assertArrayEquals(new double[2], Run.column(again.get("parameters"), "theta"), 1e-6);
        assertEquals(result.get("tests"), again.get("tests"));
    }

    @Test
    void aJointIsPrintedAsAValueWithAFactor() throws Exception {
        Run run = run("update", job("bolted-joint"), "--json", "r.json");

        assertLinesInOrder(run.out(), "joint +1.00000e\\+09 +30000.0 ×/÷ 1.0\\d\\d +nominal × 3.00e-05");
        JsonNode joint = Run.JSON.readTree(folder.resolve("r.json").toFile()).requiredAt("/parameters/0");
        assertTrue(joint.required("logarithmic").asBoolean());
        assertEquals(
                joint.required("stdDev").asDouble() / 3e-5,
                Math.log(joint.required("factor").asDouble()),
                1e-6);
    }

    @Test
    void eachTestIsCorrelatedWithItsOwnFixedValues() throws Exception {
        JsonNode modes = run("modes", job("added-mass"), "--json", "-").json().get("modes");

        assertEquals(List.of("bare:1", "bare:2", "loaded:1", "loaded:2"), modes.findValuesAsText("name"));
        // A simply supported beam has f = π / (2 L²) · √(EI / ρA), with the figures of frame.yaml.
        double bare = Math.PI / (2 * 144) * Math.sqrt(34e9 * 6e-3 / (2500 * 0.4));
        assertEquals(bare, Run.column(modes, "modelHz")[0], 1e-3);
        assertTrue(Run.column(modes, "modelHz")[2] < 0.9 * bare);
    }

    @Test
    void rangesHoldTheTruthAndAreVerifiedUnlessNarrowed() throws Exception {
        Path job = job("added-mass");
        JsonNode result = run("update", job, "--ranges", "--certificate", "c.json", "--json", "-")
                .json();

        double[] range = Run.numbers(result.requiredAt("/parameters/0/provedRange"));
        assertTrue(-0.2 < range[0] && range[0] < -0.1 && -0.1 < range[1] && range[1] < 0, result::toString);
        JsonNode verdict = run("verify", job, "c.json", "--json", "-").json();
        assertArrayEquals(range, Run.numbers(verdict.requiredAt("/parameters/0/provedRange")));
        assertLinesInOrder(run("verify", job, "c.json").out(), "Every set of values .*", "modulus .*", "density .*");

        JsonNode certificate = Run.JSON.readTree(folder.resolve("c.json").toFile());
        ((ArrayNode) certificate.requiredAt("/ranges/sides/0")).set(1, -0.099);
        Run.JSON.writeValue(folder.resolve("c.json").toFile(), certificate);
        Run refused = run("verify", job, "c.json");
        assertEquals(1, refused.status(), refused.err());
        assertLinesInOrder(refused.out(), "REJECTED: .*", "Next, .*", " *The certificate does not hold: .*");
    }

    @Test
    void theSharesOfANoisyTestAddUpToItsChiSquare() throws Exception {
        JsonNode result = run("update", job("noisy-truss"), "--json", "-").json();

        double value = result.requiredAt("/objective/value").asDouble();
        assertEquals(
                value, Arrays.stream(Run.column(result.get("modes"), "misfit")).sum(), 1e-9 * value);
        assertEquals(1, Arrays.stream(Run.column(result.get("modes"), "share")).sum(), 1e-9);
        assertTrue(Arrays.stream(Run.column(result.get("modes"), "energy")).allMatch(energy -> energy > 0));
        // The objective's mean at these error levels: 80 simulated noise draws average 3.9.
        assertEquals(4, result.requiredAt("/objective/degreesOfFreedom").asInt());
        assertEquals("updated", result.requiredAt("/objective/metric").asText());
        assertEquals(0, result.requiredAt("/objective/shift").asDouble());
    }

    @Test
    void initMakesATestOfEachFile() throws Exception {
        Path sample = Checkout.SAMPLES.resolve("added-mass");
        Files.writeString(folder.resolve("alone.csv"), "mode,frequency_hz\n1,4.2\n");
        assertEquals(
                0,
                run("init", sample.resolve("frame.yaml"), sample.resolve("loaded.csv"), "alone.csv")
                        .status());

        JsonNode tests = run("modes", "job.yaml", "--json", "-").json().get("tests");
        assertEquals(
                List.of(3, 0),
                tests.valueStream().map(test -> test.get("sensors").size()).toList());
        assertLinesInOrder(run("inspect", "alone.csv").out(), " *frequencies alone.*", "1 +4.20000");
    }
}

package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobKindsIT {
    @TempDir
    Path folder;

    @Test
    void aMassParameterIsFoundAppliedAndWritten() throws Exception {
        Chain chain = new Chain(4, 1000, 2);
        chain.write(folder, 0);
        Files.writeString(folder.resolve("job.yaml"), """
                model: {stiffness: K.mtx, mass: M.mtx}
                parameters: [{name: floors, mass: M.mtx, nominal: 2, bounds: [-0.5, 0.5]}]
                test: {modes: modes.csv}
                """);

        JsonNode result = Run.in(folder, "update", "job.yaml", "--apply", "--out", "new", "--json", "-")
                .json();

        // Dividing every mass by a factor gives the modes that multiplying every spring by it does.
        assertEquals("CERTIFIED", result.required("status").asText());
        assertEquals(
                2 / (1 + Chain.THETA), result.requiredAt("/parameters/0/value").asDouble(), 1e-6);
        JsonNode modes = Run.in(folder, "modes", "new/job.yaml", "--count", 2, "--json", "-")
                .json();
        assertArrayEquals(
                new double[] {chain.measuredHz(1), chain.measuredHz(2)}, Run.numbers(modes.get("frequenciesHz")), 1e-6);
    }

    @Test
    void theJobThatInitWritesForADeckRunsAsItIs() throws Exception {
        Run.needsCcx();
        Path sample = Run.ROOT.resolve("samples/calculix-cantilever");
        Run init = Run.in(folder, "init", sample.resolve("beam.inp"), sample.resolve("modes.csv"));
        assertEquals(0, init.status(), init.err());

        JsonNode parameters =
                Run.in(folder, "update", "job.yaml", "--json", "-").json().get("parameters");

        // The deck has one section. The beam was tested with parts of it 25% and 10% softer, and the rest unchanged.
        assertEquals(List.of("EALL"), parameters.findValuesAsText("name"));
        double theta = Run.column(parameters, "theta")[0];
        assertTrue(-0.25 < theta && theta < 0, () -> "theta is " + theta);
    }

    @Test
    void theKindsOfModelAreListedByTheKeysThatTheyNeed() throws Exception {
        Files.writeString(folder.resolve("job.yaml"), "model: {frame: a.yaml, mapping: a.txt}");

        Run.in(folder, "modes", "job.yaml").assertRefused("give calculix, or frame, or stiffness and mass\n");
    }
}

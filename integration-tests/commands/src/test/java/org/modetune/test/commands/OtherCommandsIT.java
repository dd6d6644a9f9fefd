package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modetune.testing.Reference;

class OtherCommandsIT extends InResident {
    @Test
    void helpAndVersionGoToStandardOutput() throws Exception {
        assertTrue(run("update", "--help").out().contains("--apply"));
        assertTrue(run("--version").out().matches("modetune \\d+\\.\\d+.*\\R"));
    }

    @Test
    void modesNeedsOnlyAModel() throws Exception {
        Chain chain = new Chain(4, 1000, 2);
        Files.writeString(chain.write(folder, 0), "model: {stiffness: K.mtx, mass: M.mtx}\n");

        double[] nominal = IntStream.rangeClosed(1, 4)
                .mapToDouble(mode -> chain.measuredHz(mode) / Math.sqrt(1 + Chain.THETA))
                .toArray();
        assertArrayEquals(
                nominal,
                Run.numbers(run("modes", "job.yaml", "--json", "-").json().get("frequenciesHz")),
                1e-9);
    }

    @Test
    void sdpFindsALargestEigenvalue() throws Exception {
        // The least x with x I − [2 1; 1 2] positive semidefinite is 3.
        Files.writeString(
                folder.resolve("p.dat-s"), "1\n1\n2\n1\n0 1 1 1 2\n0 1 1 2 1\n0 1 2 2 2\n1 1 1 1 1\n1 1 2 2 1\n");

        JsonNode result = run("sdp", "p.dat-s", "--repeat", 3, "--json", "-").json();
        assertEquals("OPTIMAL", result.required("status").asText());
        assertEquals(3, result.required("objective").asDouble(), 1e-6);
        assertTrue(result.required("seconds").asDouble() > 0);
    }

    @Test
    void sdpNamesAnInfeasibleProblem() throws Exception {
        JsonNode result = run("sdp", Reference.file("sdp/sdplib/infp1.dat-s"), "--json", "-")
                .json();
        assertEquals("PRIMAL_INFEASIBLE", result.required("status").asText());
    }

    @Test
    void sdpNamesTheLineOfAFault() throws Exception {
        Files.writeString(folder.resolve("p.dat-s"), "1\n1\n2\n1\n0 1 1 9 2\n");
        run("sdp", "p.dat-s").assertRefused("p.dat-s, line 5");
    }
}

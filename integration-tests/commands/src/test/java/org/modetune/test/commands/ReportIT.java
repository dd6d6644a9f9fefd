package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.modetune.testing.Checkout;

class ReportIT extends InResident {
    @Test
    void theReportHasTheProofTheStructureAndEveryInputsChecksum() throws Exception {
        Path job = Checkout.SAMPLES.resolve("noisy-truss/job.yaml");
        JsonNode result =
                run("update", job, "--report", "report.html", "--json", "-").json();
        assertEquals("CERTIFIED", result.required("status").asText());
        double theta = result.requiredAt("/parameters/0/theta").asDouble();
        // The sample's bottom chord is 20% softer than in the model.
        assertEquals(-0.2, theta, 0.01);

        String html = Files.readString(folder.resolve("report.html"));
        for (String part : List.of(
                "<h1>noisy-truss/job.yaml</h1>",
                "are proved to be the best fit",
                "Mode 2 on the structure",
                "class=\"bound\"",
                String.format(Locale.ROOT, "%.2f%%", 100 * theta))) {
            assertTrue(html.contains(part), part);
        }
        for (String input : List.of("job.yaml", "modes.csv", "../plane-truss/frame.yaml")) {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(job.resolveSibling(input)));
            assertTrue(
                    html.lines()
                            .anyMatch(line -> line.contains(">" + input + "<")
                                    && line.contains(HexFormat.of().formatHex(digest))),
                    input);
        }
    }

    @Test
    void aReportReplacesNeitherAnInputNorAnotherOutput() throws Exception {
        for (String name : List.of("job.yaml", "frame.yaml", "modes.csv")) {
            Files.copy(Checkout.SAMPLES.resolve("shear-frame").resolve(name), folder.resolve(name));
        }
        run("update", "job.yaml", "--report", "modes.csv").assertRefused("modes.csv", "an input");
        run("update", "job.yaml", "--report", "out", "--json", "out").assertRefused("--report", "--json");
    }
}

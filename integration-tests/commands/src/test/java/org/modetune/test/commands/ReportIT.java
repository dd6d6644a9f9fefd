package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.modetune.testing.Checkout;

class ReportIT extends InResident {
    @Test
    void theReportHasTheProofTheStructureAndEveryInputsChecksum() throws Exception {
        Path job = Checkout.SAMPLES.resolve("noisy-truss/job.yaml");
        assertEquals(
                "CERTIFIED",
                run("update", job, "--report", "report.html", "--json", "-")
                        .json()
                        .required("status")
                        .asText());

        String html = Files.readString(folder.resolve("report.html"));
        for (String part : List.of(
                "<h1>noisy-truss/job.yaml</h1>",
                "are proved to be the best fit",
                "Mode 2 on the structure",
                "class=\"bound\"",
                "-20.41%")) {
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

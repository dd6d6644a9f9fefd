package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.modetune.testing.Texts.assertLinesInOrder;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.testing.Checkout;
import org.modetune.testing.Commands;
import org.modetune.testing.Released;
import org.modetune.testing.Trees;

/** Jars from the release's own build, and so compiled against its API, run in today's distribution. */
class ReleasedBundlesIT {
    private static final String JOB = "condensed-mass";

    private Path home;

    @BeforeEach
    void copyTheDistribution(@TempDir Path folder) throws Exception {
        home = Trees.copy(Checkout.HOME, folder.resolve("modetune"));
    }

    @Test
    void aHostIsUpdatedAppliedAndReverted() throws Exception {
        Path example = Released.built("examples/host");
        Files.copy(example.resolve("target/example-host.jar"), home.resolve("bundles/example-host.jar"));

        Run run = Run.of(Commands.modetune(home, "", example, "shell"), """
                update building job.yaml
                apply building
                parameters building
                revert building
                parameters building
                """);

        assertEquals(0, run.status(), run.err());
        // Its job says that the first storey, of 2e7 N/m, is 20% softer.
        assertLinesInOrder(
                run.out(), "CERTIFIED: .*", "k1 +1\\.(6000|5999)\\de\\+07 +stiffness", "k1 +2.00000e\\+07 +stiffness");
    }

    @Test
    void aGlobalSolversProofIsAccepted() throws Exception {
        assertCertifiedWith("org.modetune.sos.jar");

        // The updated metric has other polynomials.
        assertEquals(
                "CERTIFIED",
                update(Released.FILES.resolve(JOB + "/job.yaml"))
                        .required("status")
                        .asText());
    }

    @Test
    void aHostProviderOpensItsModel() throws Exception {
        assertCertifiedWith("org.modetune.host.frame.jar");
    }

    private JsonNode update(Path job) throws Exception {
        return Run.of(Commands.modetune(home, "", home, "update", job, "--json", "-"), "")
                .json();
    }

    /** Puts a released bundle in the place of today's, and expects the result that the release stored. */
    private void assertCertifiedWith(String jar) throws Exception {
        Path replaced = home.resolve("bundles").resolve(jar);
        Files.delete(replaced);
        Files.copy(Released.home().resolve("bundles").resolve(jar), replaced);

        Path job = Released.jobWithItsMetric(JOB, home.getParent());
        JsonNode result = update(job);

        double value = Run.JSON
                .readTree(job.resolveSibling("result.json").toFile())
                .requiredAt("/objective/value")
                .asDouble();
        assertEquals("CERTIFIED", result.required("status").asText());
        // 1e-4 is the gap that CERTIFIED allows.
        assertEquals(value, result.requiredAt("/objective/lowerBound").asDouble(), 1e-4 * value);
    }
}

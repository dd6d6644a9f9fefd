package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.testing.Texts.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.modetune.testing.Checkout;
import org.modetune.testing.Installed;
import org.modetune.testing.Trees;

/** What a user meets who leaves the tutorial's path, on the tutorial's files. */
class FirstJobIT extends InResident {
    @BeforeEach
    void copyTheSample() throws IOException {
        Installed.program("ccx");
        Trees.copy(Checkout.SAMPLES.resolve("tutorial"), folder.resolve("bridge"));
    }

    private void job(String test) throws IOException {
        Files.writeString(folder.resolve("job.yaml"), """
                model: {calculix: bridge/bridge.inp}
                parameters: [{name: deck, elset: DECK, bounds: [-0.2, 0.2]}]
                solver: {relaxation: none}
                test: {%s}
                """.formatted(test));
    }

    /** Point 11 is at x = 28 m and point 13 at 32 m, and both nodes of those numbers at 1 m. Node 13 is also 2.95 m across. */
    @Test
    void labelsThatMatchDistantNodesGetAWarningThatNamesTheKeysToSet() throws Exception {
        job("modes: bridge/test.uff, sensors: [11.z, 13.z]");

        assertContains(
                run("modes", "job.yaml").err(),
                "matched by label, but their positions disagree for 2 of 2",
                "test node \"13\" is 31.2 from",
                "\"nodes: position\" and \"tolerance: 0.2\"");
    }

    @Test
    void aTableGetsTheWarningOnlyForAWrongPair() throws Exception {
        job("modes: bridge/test.uff, nodes: {1: 41, 2: 43, 7: 201, 14: 323}");
        assertFalse(run("modes", "job.yaml").err().contains("positions"));

        job("modes: bridge/test.uff, nodes: {1: 41, 2: 43, 7: 241, 14: 323}");
        assertContains(run("modes", "job.yaml").err(), "a table", "1 of 4: test node \"7\" is 4.02 from");
    }

    @Test
    void theDraftForADeckAndAUniversalFileMatchesTheNodesAsItIs() throws Exception {
        run("init", "bridge/bridge.inp", "bridge/test.uff");

        assertContains(Files.readString(folder.resolve("job.yaml")), "\n  elsets: all", "\n  tolerance: 0.2 ");
        // The nodes at which simulate.py reads the modes.
        assertArrayEquals(
                new double[] {41, 43, 121, 123, 161, 163, 201, 203, 241, 243, 281, 283, 321, 323},
                Run.column(run("modes", "job.yaml", "--json", "-").json().get("matches"), "modelNode"));
    }

    @Test
    void anUpdateBeginsWithItsVerdictAndSumsUpManyMatches() throws Exception {
        job("modes: bridge/test.uff, nodes: position, tolerance: 0.2, directions: [z], use: [1, 2]");

        String out = run("update", "job.yaml").out();

        assertTrue(out.startsWith("LOCAL: "), out);
        assertContains(out, "14 nodes of the test are matched", "No lower bound was proved");
        assertFalse(out.contains("Model node") || out.contains("Lower bound on"), out);
    }

    @Test
    void aPretestSpellsDirectionsForPeopleAndSaysWhenItsErrorsShrinkWithTheReadings() throws Exception {
        job("sensors: [41.3, 121.z], use: [1]");
        Run run = run("pretest", "job.yaml", "--place", 2, "--json", "plan.json");
        assertContains(run.out(), "Sensors: 41.z, 121.z", "largest motion in mode 1,");
        assertContains(Files.readString(folder.resolve("plan.json")), "\"41.3\"");

        job("directions: [z], use: [1]");
        assertFalse(run("pretest", "job.yaml").out().contains("largest motion in"));
    }

    @Test
    void aRowOfShellsThatHourglassesIsNamedAsALikelyCause() throws Exception {
        Path mesh = folder.resolve("bridge/mesh.inp");
        Files.writeString(mesh, Files.readString(mesh).replace("TYPE=S8,", "TYPE=S8R,"));
        job("");

        Run run = run("modes", "job.yaml");

        assertEquals(2, run.status(), run.out());
        assertContains(run.err(), "not positive semidefinite", "hourglass", "S8R");
    }
}

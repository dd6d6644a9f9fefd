package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.testing.Checkout;

class UpdateIT extends InResident {
    private static final Chain CHAIN = new Chain(4, 1000, 2);

    @Test
    void theTableGivesTheVerdictAndTheValuesWhileJsonGoesToAFile() throws Exception {
        CHAIN.write(folder.resolve("a folder"), 0);
        Run run = Run.in(folder, "update", "a folder/job.yaml", "--json", "result.json");

        assertEquals(0, run.status(), run.err());
        assertTrue(run.out().startsWith("CERTIFIED"), run.out());
        assertTrue(run.out().lines().anyMatch(line -> line.matches("all +1000.00 +900.000 +-0\\.1000")), run.out());
        JsonNode result = Run.JSON.readTree(folder.resolve("result.json").toFile());
        assertEquals("residual", result.requiredAt("/objective/name").asText());
        assertEquals(
                CHAIN.measuredHz(2), result.requiredAt("/modes/1/updatedHz").asDouble(), 1e-6);
    }

    @Test
    void unitsChangeNeitherThetaNorTheStatus() throws Exception {
        // 1 lbf/in in N/m, and so also 1 lbf·s²/in in kg.
        double factor = 4.4482216152605 / 0.0254;
        Path inches = new Chain(4, 10, 0.03).write(folder.resolve("inches"), 0.02);
        Path metres = new Chain(4, 10 * factor, 0.03 * factor).write(folder.resolve("metres"), 0.02);

        JsonNode first = run("update", inches, "--json", "-").json();
        JsonNode second = run("update", metres, "--json", "-").json();

        assertEquals("CERTIFIED", first.required("status").asText());
        assertEquals(first.get("status"), second.get("status"));
        assertArrayEquals(
                Run.column(first.get("parameters"), "theta"), Run.column(second.get("parameters"), "theta"), 1e-7);
    }

    @Test
    void anAppliedModelHasTheMeasuredFrequenciesAndNeedsNoFurtherChange() throws Exception {
        CHAIN.write(folder, 0);
        String stiffness = Files.readString(folder.resolve("K.mtx"));

        run("update", "job.yaml", "--apply", "--out", "new", "--json", "-").json();

        assertEquals(stiffness, Files.readString(folder.resolve("K.mtx")));
        JsonNode modes =
                run("modes", "new/job.yaml", "--count", 2, "--json", "-").json();
        assertArrayEquals(
                new double[] {CHAIN.measuredHz(1), CHAIN.measuredHz(2)}, Run.numbers(modes.get("frequenciesHz")), 1e-6);
        JsonNode again = run("update", "new/job.yaml", "--json", "-").json();
        assertArrayEquals(new double[2], Run.column(again.get("parameters"), "theta"), 1e-6);
        assertEquals(900, again.requiredAt("/parameters/0/value").asDouble(), 1e-3);
    }

    @Test
    void noInputIsEverOverwritten() throws Exception {
        String job = Files.readString(CHAIN.write(folder, 0));

        run("update", "job.yaml", "--apply", "--out", ".").assertRefused("is an input");
        run("update", "job.yaml", "--json", "./modes.csv").assertRefused("is an input");
        assertEquals(job, Files.readString(folder.resolve("job.yaml")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shear-frame", "plane-truss", "noisy-truss"})
    void aSampleIsCertifiedAndCanBeApplied(String sample) throws Exception {
        Path job = Checkout.SAMPLES.resolve(sample + "/job.yaml");
        JsonNode result =
                run("update", job, "--apply", "--out", "new", "--json", "-").json();
        assertEquals("CERTIFIED", result.required("status").asText());

        JsonNode modes = run("modes", "new/job.yaml", "--json", "-").json();
        assertArrayEquals(
                Run.column(result.get("modes"), "updatedHz"), Run.column(modes.get("modes"), "modelHz"), 1e-6);
    }
}

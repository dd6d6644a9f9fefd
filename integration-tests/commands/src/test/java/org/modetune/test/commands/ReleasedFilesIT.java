package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.testing.Released;
import org.modetune.testing.Trees;

/** What the release read and wrote opens whole. The expected figures are those that it stored. */
class ReleasedFilesIT extends InResident {
    static final List<String> PROVED = List.of(
            "residual-chain",
            "condensed-chain",
            "condensed-truss",
            "condensed-portal",
            "condensed-mass",
            "condensed-free",
            "reduced-chain");

    /** An exact fit has a certificate with no proof. */
    static final List<String> ALL =
            Stream.concat(Stream.of("residual-exact"), PROVED.stream()).toList();

    /** The gap that CERTIFIED allows. */
    private static final double GAP = 1e-4;

    private static final Set<String> FREE_TO_CHANGE = Set.of("/seconds", "/warnings");

    @ParameterizedTest
    @FieldSource("ALL")
    void aCertificateStillShowsWhatItShowed(String name) throws Exception {
        assertHolds(file(name, "job.yaml"), Released.FILES.resolve(name));
    }

    @ParameterizedTest
    @FieldSource("PROVED")
    void aCertificateShowsNoMoreThanItShowed(String name) throws Exception {
        ObjectNode certificate = (ObjectNode) read(file(name, "certificate.json"));
        certificate.withArray("/proof/terms/0/roots/0").set(0, 1000.0);
        Files.writeString(folder.resolve("altered.json"), certificate.toString());

        Run run = run("verify", file(name, "job.yaml"), "altered.json");
        assertEquals(1, run.status(), run::toString);
        assertTrue(run.out().startsWith("REJECTED"), run::toString);
    }

    @ParameterizedTest
    @FieldSource("ALL")
    void aJobGivesEveryFieldOfItsResult(String name) throws Exception {
        ObjectNode stored = (ObjectNode) read(file(name, "result.json"));
        if (stored.required("status").asText().equals("CERTIFIED_REDUCED")) {
            // What the release proved for a reduced model is proved for the model itself.
            ObjectNode objective = stored.withObject("/objective");
            objective.set("lowerBound", objective.remove("reducedLowerBound"));
            stored.put("status", "CERTIFIED").remove("reduction");
        }
        assertCovers("", stored, update(Released.jobWithItsMetric(name, folder)));
    }

    @ParameterizedTest
    @CsvSource({"applied-frame, condensed-mass", "applied-matrices, residual-chain"})
    void anAppliedModelHasTheUpdatedValuesAndMayBeReplaced(String name, String origin) throws Exception {
        JsonNode stored = read(file(origin, "result.json"));

        JsonNode modes = run("modes", file(name, "job.yaml"), "--json", "-").json();
        assertArrayEquals(
                Run.column(stored.get("modes"), "updatedHz"), Run.column(modes.get("modes"), "modelHz"), 1e-8);

        // A parameter's value is its nominal one times 1 + theta.
        JsonNode parameters = update(file(name, "job.yaml")).required("parameters");
        for (int index = 0; index < stored.get("parameters").size(); index++) {
            JsonNode now = parameters.required(index);
            double nominal = now.get("value").asDouble() / (1 + now.get("theta").asDouble());
            assertEquals(stored.at("/parameters/" + index + "/value").asDouble(), nominal, 1e-12 * nominal);
        }

        Trees.copy(Released.FILES.resolve(name), folder.resolve(name));
        Run again = run("update", file(origin, "job.yaml"), "--apply", "--out", name);
        assertEquals(0, again.status(), again.err());
    }

    @Test
    void aDraftedJobFindsTheSofterStorey() throws Exception {
        // As residual-exact/job.yaml says.
        assertEquals(
                -0.1,
                update(file("drafted", "job.yaml")).at("/parameters/0/theta").asDouble(),
                1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"01a28ff1633ffe002eae", "01a28ff1747d8e879788", "01a28ff1812132161dbf"})
    void aStoredRunsCertificateHoldsForItsJobFile(String id) throws Exception {
        Path run = file("workbench/runs", id);
        String model = read(run.resolve("run.json")).at("/run/modelName").asText();
        Path upload = Trees.copy(Released.FILES.resolve(model), folder.resolve(model));

        assertHolds(Files.copy(run.resolve("job.yaml"), upload.resolve("run.yaml")), run);
    }

    /** Checks the certificate in a folder against the result beside it. */
    private void assertHolds(Path job, Path stored) throws Exception {
        JsonNode verdict = run("verify", job, stored.resolve("certificate.json"), "--json", "-")
                .json();
        JsonNode result = read(stored.resolve("result.json"));

        assertTrue(verdict.required("holds").asBoolean(), verdict::toString);
        assertEquals(result.required("status"), verdict.required("status"), verdict::toString);
        double value = result.requiredAt("/objective/value").asDouble();
        assertEquals(value, verdict.required("value").asDouble(), 1e-9 * value + 1e-20);
        for (String bound : List.of("lowerBound", "reducedLowerBound")) {
            assertEquals(
                    result.at("/objective/" + bound).asDouble(),
                    verdict.path(bound).asDouble(),
                    GAP * value,
                    bound);
        }
    }

    /** Today's result may have more keys. */
    private static void assertCovers(String pointer, JsonNode stored, JsonNode today) {
        if (FREE_TO_CHANGE.contains(pointer)) {
            assertEquals(stored.getNodeType(), today.getNodeType(), pointer);
        } else if (stored.isObject()) {
            stored.forEachEntry((key, value) -> assertCovers(pointer + "/" + key, value, today.path(key)));
        } else if (stored.isArray()) {
            assertEquals(stored.size(), today.size(), pointer);
            for (int index = 0; index < stored.size(); index++) {
                assertCovers(pointer + "/" + index, stored.get(index), today.path(index));
            }
        } else if (stored.isNumber() && today.isNumber()) {
            assertEquals(stored.asDouble(), today.asDouble(), GAP * Math.abs(stored.asDouble()) + 1e-6, pointer);
        } else {
            assertEquals(stored, today, pointer);
        }
    }

    private JsonNode update(Path job) throws Exception {
        return run("update", job, "--json", "-").json();
    }

    private static Path file(String folder, String name) {
        return Released.FILES.resolve(folder).resolve(name);
    }

    private static JsonNode read(Path file) throws IOException {
        return Run.JSON.readTree(file.toFile());
    }
}

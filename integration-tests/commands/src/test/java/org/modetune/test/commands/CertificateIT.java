package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CertificateIT extends InResident {
    private Path job;
    private JsonNode result;

    @BeforeEach
    void certifyANoisyChain() throws Exception {
        job = new Chain(5, 1000, 2).write(folder, 0.05);
        result = run("update", job, "--certificate", "proof.json", "--export-sdp", "sdp.dat-s", "--json", "-")
                .json();
    }

    @Test
    void aRealCertificateHoldsWithExactlyTheResultsFigures() throws Exception {
        JsonNode verdict = run("verify", job, "proof.json", "--json", "-").json();
        assertEquals("CERTIFIED", verdict.required("status").asText());
        assertEquals(result.requiredAt("/objective/lowerBound"), verdict.required("lowerBound"));
        assertEquals(result.requiredAt("/objective/value"), verdict.required("value"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1000, -1.7e308})
    void anAlteredGramFactorIsRejected(double entry) throws Exception {
        assertRejected(altered(json -> json.withArray("/proof/terms/0/roots/0").set(0, entry)), "its proof shows");
    }

    @Test
    void aRaisedBoundIsRejected() throws Exception {
        assertRejected(
                altered(json ->
                        json.put("lowerBound", 1.001 * json.get("lowerBound").asDouble())),
                "its proof shows");
    }

    @Test
    void anotherJobsDataAreRejected() throws Exception {
        Path other = new Chain(5, 1000, 2).write(folder.resolve("other"), 0.06);
        assertRejected(Run.in(folder, "verify", other, "proof.json"), "the objective at its parameters");
    }

    @Test
    void otherParameterNamesAreRejected() throws Exception {
        assertRejected(altered(json -> json.withObject("/parameters/1").put("name", "top")), "\"top\", not \"first\"");
    }

    @Test
    void aFileThatIsNoCertificateIsRefused() throws Exception {
        run("verify", job, job).assertRefused("job.yaml, line 1", "not a certificate");
        altered(json -> json.put("format", 3)).assertRefused("format", "not 3");
    }

    @Test
    void anAbsurdProofIsRefused() throws Exception {
        altered(json -> IntStream.range(0, 100).forEach(json.withArray("/proof/terms/0/basis/0")::add))
                .assertRefused("limit of 24 factors");
    }

    @Test
    void outputsOverwriteNeitherAnInputNorEachOther() throws Exception {
        run("update", job, "--certificate", "K.mtx").assertRefused("is an input");
        run("verify", job, "proof.json", "--json", "proof.json").assertRefused("is an input");
        run("update", job, "--json", "a", "--export-sdp", "./a").assertRefused("--json and --export-sdp");
        Files.createDirectory(folder.resolve("out"));
        run("update", job, "--apply", "--out", "out", "--certificate", "out/job.yaml")
                .assertRefused("--certificate and --out");
    }

    @Test
    void theExportedRelaxationSolvesToTheBound() throws Exception {
        Matcher comment = Pattern.compile("Bound = (\\S+) \\+ (\\S+) \\* optimum")
                .matcher(Files.readString(folder.resolve("sdp.dat-s")));
        assertTrue(comment.find());
        double optimum = run("sdp", "sdp.dat-s", "--json", "-")
                .json()
                .required("objective")
                .asDouble();
        double bound = result.requiredAt("/objective/lowerBound").asDouble();
        // 1e-4 is the gap that CERTIFIED allows.
        assertEquals(
                bound,
                Double.parseDouble(comment.group(1)) + Double.parseDouble(comment.group(2)) * optimum,
                1e-4 * bound);
    }

    @Test
    void aTimeLimitGivesAResultAndSaysThatNothingWasExported() throws Exception {
        Path hurried = Files.writeString(
                folder.resolve("hurried.yaml"), Files.readString(job) + "solver: {timeLimit: 0.000001}\n");
        Run run = run("update", hurried, "--export-sdp", "none.dat-s", "--json", "-");
        JsonNode objective = run.json().required("objective");
        assertTrue(objective.required("value").asDouble()
                <= objective.required("initial").asDouble());
        assertTrue(run.err().contains("no relaxation to export"), run.err());
        assertFalse(Files.exists(folder.resolve("none.dat-s")));
    }

    private Run altered(Consumer<ObjectNode> change) throws Exception {
        ObjectNode json =
                (ObjectNode) Run.JSON.readTree(folder.resolve("proof.json").toFile());
        change.accept(json);
        return run("verify", job, Files.writeString(folder.resolve("altered.json"), json.toString()));
    }

    private static void assertRejected(Run run, String reason) {
        assertEquals(1, run.status(), run.err());
        assertTrue(run.out().startsWith("REJECTED") && run.out().contains(reason), run::toString);
    }
}

package org.modetune.test.rest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.test.rest.Client.refused;
import static org.modetune.test.rest.Client.text;
import static org.modetune.testing.Texts.assertLinesInOrder;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.modetune.client.ApiClient;
import org.modetune.client.model.Result;
import org.modetune.client.model.Run;
import org.modetune.testing.Checkout;
import org.modetune.testing.Commands;
import org.modetune.testing.Installed;
import org.modetune.testing.Program;
import org.modetune.testing.Released;
import org.modetune.testing.Trees;

/** Today's server, on the data folder of the release and with the client of the release. */
class ReleasedIT {
    private static final Path WORKBENCH = Released.FILES.resolve("workbench");

    @TempDir
    static Path folder;

    @AutoClose
    static Server server;

    @BeforeAll
    static void start() throws Exception {
        server = Server.start(Trees.copy(WORKBENCH, folder.resolve("data")));
    }

    static List<Path> storedRuns() throws IOException {
        try (Stream<Path> runs = Files.list(WORKBENCH.resolve("runs"))) {
            return runs.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("storedRuns")
    void aStoredRunIsListedAndServedAsItWasWritten(Path stored) throws Exception {
        Client client = server.client();
        JsonNode record = Client.JSON.readTree(stored.resolve("run.json").toFile());
        Run written = new ApiClient().getObjectMapper().treeToValue(record.required("run"), Run.class);
        String id = written.getId();

        assertEquals(written, client.runs.getRun(id));
        assertTrue(client.runs.listRuns(null, null).getRuns().contains(written));
        assertFalse(server.errors().contains(id), server::errors);
        if (written.getHasResult()) {
            assertEquals(Files.readString(stored.resolve("job.yaml")), text(client.runs.getJobFile(id)));
            assertEquals(
                    Client.JSON.readValue(stored.resolve("result.json").toFile(), Result.class),
                    client.runs.getResult(id));
            assertEquals(Files.readString(stored.resolve("report.html")), text(client.runs.getReport(id)));
        } else {
            refused(409, "conflict", () -> client.runs.getResult(id));
        }
        if (written.getHasCertificate()) {
            assertEquals(Files.readString(stored.resolve("certificate.json")), text(client.runs.getCertificate(id)));
        }
    }

    @Test
    void aProgramCompiledAgainstTheReleasedClientUpdatesAModel() throws Exception {
        Path client = Released.built("client/target/org.modetune.client-1.0.0-SNAPSHOT.jar");
        Path source = Checkout.ROOT.resolve("integration-tests/rest/src/test/resources/Caller.java");
        ProcessBuilder caller = Commands.in(
                Released.jobWithItsMetric("condensed-mass", folder).getParent(),
                Installed.JAVA,
                Commands.QUICK_COMPILER,
                "-cp",
                client + File.pathSeparator + thirdPartyJars(),
                source,
                server.api(),
                server.token());
        caller.command().addAll(List.of("job.yaml", "frame.yaml", "modes.csv"));

        // The figures of condensed-mass/result.json and frame.yaml.
        assertLinesInOrder(
                Program.run(caller),
                "jobs 100",
                "modes 3",
                "CERTIFIED 4\\.36734\\d*",
                "proof true",
                "applied 17126\\d\\.\\d+",
                "reverted 200000\\.0",
                "deleted 404");
    }

    private static String thirdPartyJars() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .filter(entry ->
                        entry.endsWith(".jar") && !new File(entry).getName().startsWith("org.modetune."))
                .collect(Collectors.joining(File.pathSeparator));
    }
}

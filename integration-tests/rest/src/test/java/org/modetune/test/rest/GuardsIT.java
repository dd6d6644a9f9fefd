package org.modetune.test.rest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.test.rest.Client.refused;
import static org.modetune.testing.Texts.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.client.ApiException;
import org.modetune.client.model.JobRequest;
import org.modetune.client.model.UploadedFile;
import org.modetune.testing.Checkout;

/** What a server with small limits refuses. */
class GuardsIT {
    private static final String JSON = "Content-Type: application/json";

    @TempDir
    static Path folder;

    private static Server server;
    private static Client client;

    @BeforeAll
    static void start() throws Exception {
        server = Server.start(
                folder.resolve("data"),
                "--allow-host=lab.example",
                "--limit=jsonBytes=4000",
                "--limit=uploadBytes=100000",
                "--limit=uploads=3",
                "--limit=jobs=2",
                "--limit=activeRuns=2",
                "--limit=keptRuns=3",
                "--limit=diskBytes=250000");
        client = server.client();
    }

    @AfterAll
    static void nothingWasTheServersFault() throws IOException {
        try (Server stopped = server) {
            assertFalse(
                    stopped.errors()
                            .lines()
                            .anyMatch(line ->
                                    line.contains("modetune:") && !line.matches(".*calculix-\\w+ is left out.*")),
                    stopped.errors());
        }
    }

    private static Exchange send(String line, String body, String... headers) throws IOException {
        String[] all = Stream.concat(Stream.of(headers), Stream.of("Authorization: Bearer " + server.token()))
                .toArray(String[]::new);
        return Exchange.with(server.api(), line, body, all);
    }

    @Test
    void everyRouteOfTheContractAndEveryOtherPathNeedsTheToken() throws IOException {
        List<String> lines = new ArrayList<>(List.of(
                "GET /",
                "GET /other",
                "GET /api",
                "OPTIONS /api/v1/runs",
                "GET /workbench/",
                "GET /workbench/index.html",
                "GET /api/v1/server?token=" + server.token()));
        String path = "";
        for (String line : Files.readAllLines(Checkout.ROOT.resolve("bundles/rest/src/main/resources/openapi.yaml"))) {
            String key = line.strip().replace(":", "");
            if (line.startsWith("  /")) {
                path = key.replaceAll("[{}]", "");
            } else if (line.matches(" {4}(get|put|post|delete):")) {
                lines.add(key.toUpperCase(Locale.ROOT) + " /api/v1" + path);
            }
        }
        assertTrue(lines.contains("POST /api/v1/runs/runId/apply"));
        for (String line : lines) {
            Exchange bare = Exchange.with(server.api(), line, "");
            bare.problem(401);
            assertContains(bare.head(), "WWW-Authenticate: Bearer");
            Exchange.with(
                            server.api(),
                            line,
                            "",
                            "Authorization: Bearer " + server.token().substring(1))
                    .problem(401);
        }
    }

    @Test
    void thePageLiesUnderTheTokenAndMayLoadNothingFromElsewhere() throws IOException {
        String page = server.address().getPath();
        assertEquals("127.0.0.1", server.address().getHost());
        Exchange index = Exchange.with(server.api(), "GET " + page, "");
        assertEquals(200, index.status());
        assertContains(index.head(), "Content-Type: text/html");
        assertContains(index.head(), "Content-Security-Policy: default-src 'none'; script-src 'self' 'sha256-");
        assertContains(index.head(), "Referrer-Policy: no-referrer");
        assertFalse(index.head().contains("Cookie"));
        assertContains(
                Exchange.with(server.api(), "GET " + page.replaceFirst("/$", ""), "")
                        .head(),
                "Location: " + server.address());
        Exchange.with(server.api(), "GET " + page + "missing.js", "").problem(404);
        Exchange.with(server.api(), "GET " + page + "../openapi.yaml", "").problem(404);
    }

    @Test
    void aBrowserWithoutTheTokenIsAskedForItAndLearnsNothing() throws IOException {
        for (String path : List.of("/", "/workbench/", "/workbench/an-earlier-token/")) {
            Exchange asked = Exchange.with(server.api(), "GET " + path, "", "Accept: text/html");
            assertEquals(401, asked.status());
            assertContains(asked.head(), "Content-Type: text/html", "default-src 'none'; script-src 'sha256-");
            assertContains(asked.body(), "Please enter the server's token");
            assertFalse(asked.body().contains(server.token()));
            Exchange.with(server.api(), "GET " + path, "", "Accept: text/html", "Host: other.example")
                    .problem(403);
        }
        Exchange.with(server.api(), "GET /api/v1/runs", "", "Accept: text/html").problem(401);
    }

    @Test
    void aForeignHostOrOriginIsRefusedEvenWithTheToken() throws IOException {
        for (String line :
                List.of("GET /api/v1/server", "GET " + server.address().getPath())) {
            send(line, "", "Host: other.example").problem(403);
            send(line, "", "Origin: http://other.example").problem(403);
            send(line, "", "Origin: null").problem(403);
            assertEquals(
                    200,
                    send(line, "", "Origin: http://" + server.api().getAuthority())
                            .status());
            assertEquals(200, send(line, "", "Host: lab.example").status());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "GET /api/v1/none, 404",
        "GET /none, 404",
        "GET /api/v1/runs/none, 404",
        "PUT /api/v1/runs, 405",
        "TRACE /api/v1/runs, 405",
        "GET /api/v1/runs?limit=many, 400",
        "GET /api/v1/runs?limit=0, 400",
        "GET /api/v1/runs?cursor=x, 400",
        "GET /api/v1/runs/a%2Fb, 400",
        "GET /api/v1/runs/%zz, 400",
        "GET /api/v1/runs/a|b, 400",
        "GET, 505",
        "POST /api/v1/runs, 400"
    })
    void everyErrorIsAProblemDocument(String line, int status) throws IOException {
        send(line, "", "Accept: text/html").problem(status);
    }

    @Test
    void soAreErrorsInHeaders() throws IOException {
        send("POST /api/v1/runs", "{}", "Content-Type: text/plain").problem(415);
        send("POST /api/v1/runs", "{}", "Content-Type: ;;").problem(400);
        send("POST /api/v1/runs", "", "Content-Length: many").problem(400);
        send("GET /api/v1/runs", "", "Padding: " + "x".repeat(17_000)).problem(431);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"jobId":                                                  | not valid JSON
            {"jobId": "a", "jobId": "b"}                               | a key twice
            {"jobId": "a"} {}                                          | one JSON object
            []                                                         | one JSON object
            null                                                       | JSON object
            {}                                                         | "jobId" is missing
            {"jobId": null}                                            | "jobId" is missing
            {"jobId": 1}                                               | not of the type
            {"jobId": "a", "setting": {}}                              | did you mean "settings"
            {"jobId": "a", "settings": {"timeLimit": "5"}}             | "settings.timeLimit"
            {"jobId": "a", "settings": {"objective": "best"}}          | one of [weighted
            {"jobId": "a", "settings": {"parameters": [null]}}         | "settings.parameters[0]"
            {"jobId": "a", "settings": {"parameters": [{"name": "k"}]}} | "settings.parameters[0].lower"
            """)
    void aBodyThatBreaksTheContractIsToldWhere(String body, String detail) throws IOException {
        assertContains(send("POST /api/v1/runs", body, JSON).problem(400), detail);
    }

    @Test
    void aBodyOverTheLimitIsRefusedBeforeItIsSentOrElseAsItComes() throws Exception {
        String upload = client.upload(Map.of());
        String files = "PUT /api/v1/uploads/" + upload + "/files";
        send("POST /api/v1/runs", "", JSON, "Content-Length: 4001").problem(413);
        send(files + "?name=a", "", "Content-Length: 5000000000").problem(413);
        send(files + "?name=a", "", "Content-Length: 100001", "Expect: 100-continue")
                .problem(413);
        send("POST /api/v1/runs", chunked(4001), JSON, "Transfer-Encoding: chunked")
                .problem(413);
        send(files + "?name=a", chunked(100_001), "Transfer-Encoding: chunked").problem(413);
        send(files, "x").problem(400);
        send(files + "?name=../a", "x").problem(400);
        assertEquals(
                200,
                send(files + "?name=a", "x=y", "Content-Type: application/x-www-form-urlencoded")
                        .status());
        assertEquals(
                List.of(new UploadedFile().name("a").bytes(3L)),
                client.uploads.getUpload(upload).getFiles());
        client.uploads.deleteUpload(upload);
    }

    private static String chunked(int bytes) {
        return Integer.toHexString(bytes) + "\r\n" + " ".repeat(bytes) + "\r\n0\r\n\r\n";
    }

    @Test
    void uploadsAndTheDiskHaveLimitsThatDeletingFrees() throws Exception {
        Map<String, String> large = Map.of("a", "x".repeat(100_000));
        List<String> uploads = List.of(client.upload(large), client.upload(large), client.upload(Map.of()));
        refused(507, "full", () -> client.uploads.createUpload());
        send("PUT /api/v1/uploads/" + uploads.get(2) + "/files?name=a", "", "Content-Length: 100000")
                .problem(507);
        client.uploads.deleteUpload(uploads.get(0));
        client.put(uploads.get(2), "a", large.get("a"));
        client.uploads.deleteUpload(uploads.get(1));
        client.uploads.deleteUpload(uploads.get(2));
    }

    @Test
    void jobsTheQueueAndKeptRunsHaveLimits() throws Exception {
        List<String> jobs = List.of(
                client.open(Client.endless()).getId(),
                client.open(Client.shearFrame()).getId());
        String third = client.upload(Client.shearFrame());
        refused(507, "full", () -> client.jobs.openJob(new JobRequest().uploadId(third)));
        client.uploads.deleteUpload(third);

        List<String> runs = new ArrayList<>(List.of(client.submit(jobs.get(0)), client.submit(jobs.get(0))));
        ApiException busy = assertThrows(ApiException.class, () -> client.submit("shear-frame"));
        Client.detail(503, "busy", busy);
        assertEquals(List.of("1"), busy.getResponseHeaders().get("Retry-After"));
        client.runs.cancelRun(runs.get(1));
        client.awaitEnd(runs.get(1));
        runs.add(1, client.submit("shear-frame"));
        for (String run : List.of(runs.get(1), runs.get(0))) {
            client.runs.cancelRun(run);
            client.awaitEnd(run);
        }
        refused(507, "full", () -> client.submit("shear-frame"));
        for (String run : runs) {
            client.runs.deleteRun(run);
        }
        for (String job : jobs) {
            client.jobs.closeJob(job);
        }
    }

    private static String refusalOf(Map<String, String> files) throws Exception {
        String upload = client.upload(files);
        String detail = refused(422, "unusable-input", () -> client.jobs.openJob(new JobRequest().uploadId(upload)));
        client.uploads.deleteUpload(upload);
        assertFalse(detail.contains(folder.getFileName().toString()), detail);
        return detail;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model: {frame: 'FILE'}",
                "model: {stiffness: 'FILE', mass: K.mtx}",
                "model: {stiffness: 'FILE#K', mass: K.mtx}",
                "model: {stiffness: K.mtx, mass: [{file: 'FILE'}]}",
                "model: {stiffness: K.mtx, mass: K.mtx, mapping: 'FILE'}",
                "{model: {stiffness: K.mtx, mass: K.mtx}, parameters: [{name: k, stiffness: 'FILE'}]}",
                "{model: {stiffness: K.mtx, mass: K.mtx}, test: {modes: 'FILE'}}"
            })
    void aJobCannotNameAFileOnTheServerOrLearnWhetherItExists(String job) throws Exception {
        String matrix = "%%MatrixMarket matrix coordinate real symmetric\n1 1 1\n1 1 2\n";
        Path outside = Files.writeString(folder.resolve("K.mtx"), matrix);
        for (String name : List.of(outside.toString(), outside + ".none", "../../../../K.mtx", "../../../../none")) {
            assertEquals(
                    "job.yaml, line 1: this job may name only the files that came with it: no absolute path, no link, nothing above them",
                    refusalOf(Map.of("job.yaml", job.replace("FILE", name), "K.mtx", matrix)));
        }
    }

    @Test
    void aCalculixDeckIsRefusedWithOrWithoutAJobAndItsIncludesAreNotOpened() throws Exception {
        assertContains(
                refusalOf(Client.sample("calculix-cantilever", "job.yaml", "beam.inp", "mesh.inp", "modes.csv")),
                "\"calculix\" is not accepted");
        Path outside = folder.resolve("mesh.inp");
        Map<String, String> deck = Map.of("beam.inp", "*INCLUDE, INPUT=" + outside + "\n");
        String absent = refusalOf(deck);
        assertContains(absent, "beam.inp: a CalculiX deck cannot be uploaded");
        Files.writeString(outside, "*SOLID SECTION, ELSET=OUTSIDE\n");
        assertEquals(absent, refusalOf(deck));
    }

    @Test
    void filesThatAreNoJobAreNamedAsTheyWereUploaded() throws Exception {
        assertContains(refusalOf(Map.of()), "no file");
        assertTrue(refusalOf(Map.of("a/notes.txt", "hello")).startsWith("a/notes.txt: "));
        assertTrue(refusalOf(Map.of("a/b.yaml", "model: [")).startsWith("a/b.yaml, line 1: "));
        assertContains(
                refusalOf(Map.of("a.yaml", "model: {}", "b.yaml", "model: {}")), "both \"a.yaml\" and \"b.yaml\"");
    }

    @Test
    void aSecondServerCanHaveNeitherThePortNorTheFolder() throws Exception {
        String port = Server.run(2, "serve", "--port", server.api().getPort(), "--data", folder.resolve("other"));
        assertTrue(
                port.startsWith("modetune: cannot listen on 127.0.0.1, port ")
                        && port.lines().count() == 1,
                port);
        String data = Server.run(2, "serve", "--port", 0, "--data", folder.resolve("data"));
        assertTrue(
                data.contains("another server keeps its runs here")
                        && data.lines().count() == 1,
                data);
    }
}

package org.modetune.test.rest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.test.rest.Client.refused;
import static org.modetune.test.rest.Client.text;
import static org.modetune.testing.Texts.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.client.ApiException;
import org.modetune.client.model.Run;
import org.modetune.client.model.RunState;
import org.modetune.client.model.Status;
import org.modetune.testing.Checkout;

/** One data folder through load, a kill, damage and a stop. */
class DurabilityIT {
    private static final Path FORMAT_1 = Checkout.ROOT.resolve("integration-tests/rest/src/test/resources/format-1");

    @TempDir
    Path data;

    @Test
    void everyRunThatWasAcceptedUnderLoadIsWholeAfterAKillAndTheOneCutOffSaysSo() throws Exception {
        Map<String, String> finished = new HashMap<>();
        String cutOff;
        String waiting;
        try (Server server = Server.start(data, "--limit=activeRuns=16")) {
            Client client = server.client();
            for (String run : submitFromEightClients(server)) {
                assertEquals(RunState.FINISHED, client.awaitEnd(run).getState());
                assertEquals(
                        -0.1, client.runs.getResult(run).getParameters().get(0).getTheta(), 1e-4);
                finished.put(run, contents(client, run));
            }
            assertEquals(
                    finished.size(), client.runs.listRuns(1000, null).getRuns().size());
            cutOff = client.submit(client.open(Client.endless()).getId());
            waiting = client.submit("shear-frame");
            client.await(cutOff, run -> run.getState() == RunState.RUNNING);
            server.kill();
        }
        try (Server server = Server.start(data)) {
            Client client = server.client();
            for (String run : finished.keySet()) {
                assertEquals(finished.get(run), contents(client, run));
            }
            for (String run : List.of(cutOff, waiting)) {
                assertEquals(RunState.INTERRUPTED, client.runs.getRun(run).getState());
                assertContains(refused(409, "conflict", () -> client.runs.getResult(run)), "interrupted");
            }
            assertTrue(client.runs.applyRun(finished.keySet().iterator().next()).getCanRevert());
            try (Stream<Path> uploads = Files.list(data.resolve("scratch"))) {
                assertEquals(List.of(), uploads.toList());
            }
        }
    }

    /** Returns the runs that were accepted, of 200. Every other submission must be refused as busy. */
    private static List<String> submitFromEightClients(Server server) throws Exception {
        Callable<List<String>> submitter = () -> {
            Client client = server.client();
            List<String> accepted = new ArrayList<>();
            for (int count = 0; count < 25; count++) {
                try {
                    accepted.add(client.submit("shear-frame"));
                } catch (ApiException refusal) {
                    Client.detail(503, "busy", refusal);
                }
            }
            return accepted;
        };
        ExecutorService clients = Executors.newFixedThreadPool(8);
        try {
            List<String> accepted = new ArrayList<>();
            for (Future<List<String>> own : clients.invokeAll(Collections.nCopies(8, submitter))) {
                accepted.addAll(own.get());
            }
            assertTrue(accepted.size() >= 16);
            assertEquals(accepted.size(), Set.copyOf(accepted).size());
            return accepted;
        } finally {
            clients.shutdownNow();
        }
    }

    private static String contents(Client client, String run) throws Exception {
        return client.runs.getRun(run).canApply(false)
                + text(client.runs.getReport(run))
                + client.runs.getResult(run)
                + text(client.runs.getCertificate(run))
                + text(client.runs.getJobFile(run));
    }

    @Test
    void aRunOfFormatOneIsReadBesideDamagedAndNewerOnesAndAStopInterruptsTheLiveOne() throws Exception {
        String id = Client.JSON
                .readTree(FORMAT_1.resolve("run.json").toFile())
                .at("/run/id")
                .asText();
        Files.createFile(data.resolve("modetune.lock"));
        store(id, id);
        Path newer = store(id, "1".repeat(20)).resolve("run.json");
        String future = Files.readString(newer).replace("\"format\": 1", "\"format\": 2");
        Files.writeString(newer, future);
        Files.writeString(store(id, "2".repeat(20)).resolve("run.json"), "{\"format\": 1, \"ru");
        Files.writeString(store(id, "3".repeat(20)).resolve("result.json"), "{");
        Files.delete(store(id, "4".repeat(20)).resolve("report.html"));

        try (Server server = Server.start(data)) {
            Client client = server.client();
            Run run = client.runs.getRun(id);
            assertEquals(List.of(run), client.runs.listRuns(null, null).getRuns());
            assertTrue(run.getState() == RunState.FINISHED && run.getStatus() == Status.CERTIFIED);
            assertEquals("k4", run.getSettings().getParameters().get(0).getName());
            assertEquals(-0.1, client.runs.getResult(id).getParameters().get(0).getTheta(), 1e-4);
            assertEquals(Files.readString(FORMAT_1.resolve("report.html")), text(client.runs.getReport(id)));

            String live = client.submit(client.open(Client.endless()).getId());
            client.await(live, latest -> latest.getState() == RunState.RUNNING);
            assertEquals(0, server.stop());
            assertContains(Files.readString(data.resolve("runs").resolve(live).resolve("run.json")), "INTERRUPTED");
            for (String reason : List.of(
                    "it has format 2",
                    "run.json cannot be read",
                    "result.json is not as it was written",
                    "report.html is missing")) {
                assertContains(server.errors(), reason);
            }
        }
        assertEquals(future, Files.readString(newer));
    }

    private Path store(String original, String id) throws IOException {
        Path folder = Files.createDirectories(data.resolve("runs").resolve(id));
        for (String name : List.of("run.json", "result.json", "certificate.json", "job.yaml", "report.html")) {
            Files.writeString(
                    folder.resolve(name),
                    Files.readString(FORMAT_1.resolve(name)).replace(original, id));
        }
        return folder;
    }
}

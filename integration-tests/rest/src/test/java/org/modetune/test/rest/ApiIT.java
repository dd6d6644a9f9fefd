package org.modetune.test.rest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.test.rest.Client.refused;
import static org.modetune.test.rest.Client.sample;
import static org.modetune.test.rest.Client.text;
import static org.modetune.test.rest.Client.unpack;
import static org.modetune.testing.Texts.assertContains;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.client.model.Correlation;
import org.modetune.client.model.Job;
import org.modetune.client.model.JobRequest;
import org.modetune.client.model.ModelSource;
import org.modetune.client.model.ModelSummary;
import org.modetune.client.model.Objective;
import org.modetune.client.model.ParameterChoice;
import org.modetune.client.model.Result;
import org.modetune.client.model.Run;
import org.modetune.client.model.RunList;
import org.modetune.client.model.RunRequest;
import org.modetune.client.model.RunState;
import org.modetune.client.model.Settings;
import org.modetune.client.model.Status;
import org.modetune.client.model.UploadedFile;
import org.modetune.testing.Checkout;

/** Every route, through the generated client. The samples' job files state the true values. */
class ApiIT {
    @TempDir
    static Path data;

    private static Server server;
    private static Client client;

    @BeforeAll
    static void start() throws Exception {
        server = Server.start(data);
        client = server.client();
    }

    @AfterAll
    static void stopWithoutChatter() throws IOException {
        try (Server stopped = server) {
            assertEquals(0, stopped.stop());
            assertEquals(3, stopped.output().lines().count());
            assertEquals(
                    List.of("Runs are kept in " + data + ". Ctrl-C stops the server."),
                    stopped.errors()
                            .lines()
                            .filter(line -> !line.matches(".*calculix-\\w+ is left out.*"))
                            .toList());
        }
    }

    private static ParameterChoice choice(String name, double lower, double upper) {
        return new ParameterChoice().name(name).lower(lower).upper(upper);
    }

    @Test
    void theServerStatesItsLimitsAndServesItsContract() throws Exception {
        assertEquals(64, client.server.getServer().getLimits().getActiveRuns());
        assertEquals(
                Files.readString(Checkout.ROOT.resolve("bundles/rest/src/main/resources/openapi.yaml")),
                text(client.server.getContract()));
    }

    @Test
    void aSampleIsReadyToRunAndGivesWhatTheCommandLineGives() throws Exception {
        assertTrue(client.models
                .listModels()
                .getModels()
                .contains(new ModelSummary()
                        .id("plane-truss")
                        .name("plane-truss")
                        .source(ModelSource.SERVER)
                        .jobId("plane-truss")));
        assertEquals(7, client.models.getModel("plane-truss").getDofCount());
        Job job = client.jobs.getJob("plane-truss");
        assertTrue(client.jobs.listJobs().getJobs().contains(job));
        assertEquals(
                choice("bottom", -0.5, 0.5), job.getSettings().getParameters().get(0));
        assertEquals(Objective.RESIDUAL, job.getSettings().getObjective());
        assertEquals(5, job.getTest().getSensors().size());

        Result result = client.runs.getResult(client.finish("plane-truss", null));
        assertEquals(Status.CERTIFIED, result.getStatus());
        assertEquals(-0.2, result.getParameters().get(0).getTheta(), 1e-4);
        Result printed = Client.JSON.readValue(
                Server.run(0, "update", Checkout.SAMPLES.resolve("plane-truss/job.yaml"), "--json", "-"), Result.class);
        assertEquals(printed.seconds(0.0), result.seconds(0.0));
        refused(409, "conflict", () -> client.jobs.closeJob("plane-truss"));
        refused(409, "conflict", () -> client.models.getModelFiles("plane-truss"));
    }

    @Test
    void anUploadedModelIsUpdatedAppliedDownloadedAndReverted(@TempDir Path folder) throws Exception {
        Job job = client.open(Client.shearFrame());
        String model = job.getModelId();
        Correlation before = client.jobs.getCorrelation(job.getId(), 2);
        assertEquals(2, before.getFrequenciesHz().size());
        // 2 √(k/m) sin(π/18) / 2π for four equal storeys.
        assertEquals(
                Math.sqrt(10 / 0.0312364) * Math.sin(Math.PI / 18) / Math.PI,
                before.getModes().get(0).getModelHz(),
                1e-9);
        String first = client.finish(job.getId(), null);
        String second = client.finish(job.getId(), null);
        assertEquals(10, client.valueOf(model));
        assertTrue(client.runs.getRun(first).getCanApply());
        refused(409, "conflict", () -> client.runs.revertRun(first));

        Run applied = client.runs.applyRun(first);
        assertTrue(applied.getApplied() && applied.getCanRevert() && !applied.getCanApply());
        assertEquals(9, client.valueOf(model), 1e-4);
        refused(409, "stale", () -> client.runs.applyRun(first));
        refused(409, "stale", () -> client.runs.applyRun(second));

        unpack(client.models.getModelFiles(model), folder);
        Correlation after = Client.JSON.readValue(
                Server.run(0, "modes", folder.resolve("job.yaml"), "--json", "-"), Correlation.class);
        assertEquals(
                after.getModes().get(0).getMeasuredHz(), after.getModes().get(0).getModelHz(), 1e-6);

        assertFalse(client.runs.revertRun(first).getApplied());
        assertEquals(10, client.valueOf(model));
        String third = client.finish(job.getId(), null);
        client.runs.applyRun(third);
        client.runs.applyRun(client.finish(job.getId(), null));
        refused(409, "stale", () -> client.runs.revertRun(third));

        client.jobs.closeJob(job.getId());
        refused(404, "not-found", () -> client.models.getModel(model));
        refused(409, "conflict", () -> client.runs.applyRun(second));
        assertEquals(Status.CERTIFIED, client.runs.getResult(second).getStatus());
    }

    @Test
    void settingsTakeThePlaceOfTheJobsAndTheCertificateHoldsForThem(@TempDir Path folder) throws Exception {
        Map<String, String> files = new HashMap<>();
        sample("noisy-truss", "job.yaml", "modes.csv").forEach((name, text) -> files.put("noisy-truss/" + name, text));
        files.put("plane-truss/frame.yaml", sample("plane-truss", "frame.yaml").get("frame.yaml"));
        Job job = client.open(files);
        assertEquals("noisy-truss", job.getName());
        Settings settings = new Settings()
                .parameters(List.of(choice("top", -0.3, 0.3).prior(0.2), choice("bottom", -0.1, 0.1)))
                .objective(Objective.WEIGHTED)
                .frequencyError(0.01)
                .shapeError(0.03)
                .timeLimit(30.0);
        String run = client.finish(job.getId(), settings);
        assertEquals(settings, client.runs.getRun(run).getSettings());
        assertEquals(-0.1, client.runs.getResult(run).getParameters().get(1).getTheta(), 1e-9);

        Client.write(files, folder);
        client.verify(run, folder.resolve("noisy-truss/job.yaml"));
    }

    @Test
    void aJobIsDraftedForMatricesAndTheirModes() throws Exception {
        String header = "%%MatrixMarket matrix coordinate real symmetric\n";
        // With the first spring at 1.5 in place of 1, K has the eigenpair 0.5 and (1, 2), by substitution.
        Job job = client.open(Map.of(
                "model/K.mtx", header + "2 2 3\n1 1 2\n2 1 -1\n2 2 1\n",
                "model/M.mtx", header + "2 2 2\n1 1 1\n2 2 1\n",
                "model/k1.mtx", header + "2 2 1\n1 1 1\n",
                "modes.csv", "mode,frequency_hz,1,2\n1," + Math.sqrt(0.5) / (2 * Math.PI) + ",1,2\n"));
        assertContains(job.getDraft(), "stiffness: model/K.mtx");
        String run = client.finish(job.getId(), new Settings().parameters(List.of(choice("k1", -0.9, 0.9))));
        assertEquals(0.5, client.runs.getResult(run).getParameters().get(0).getTheta(), 1e-4);
    }

    @Test
    void aJobIsDraftedForFrequenciesInJsonAndShapesInATable() throws Exception {
        Map<String, String> files = Client.shearFrame();
        Job job = client.open(Map.of(
                "frame.yaml", files.get("frame.yaml"),
                "identified.json", "{\"frequency_cpm\": [60]}",
                "floors.csv", "Sensor,Mode 1\n1X+,0.4\n2:-X,-0.7\n3 U1,1\n"));
        assertContains(job.getDraft(), "modes: identified.json", "shapes: floors.csv");
    }

    @Test
    void aSecondTestIsTheOneInTheDownloadAndTheReportNamesTheModelToo(@TempDir Path folder) throws Exception {
        Map<String, String> files = Client.shearFrame();
        String right = files.put("modes.csv", "mode,frequency_hz,1.x,2.x,3.x\n1,2,1,-1,1\n");
        String model = client.open(files).getModelId();
        Job second = client.jobs.openJob(new JobRequest()
                .uploadId(client.upload(Map.of("modes.csv", right)))
                .modelId(model));
        String run = client.finish(second.getId(), null);
        client.runs.applyRun(run);

        unpack(client.models.getModelFiles(model), folder);
        Correlation after = Client.JSON.readValue(
                Server.run(0, "modes", folder.resolve("job.yaml"), "--json", "-"), Correlation.class);
        assertEquals(1, after.getModes().get(0).getMac(), 1e-6);
        String report = text(client.runs.getReport(run));
        for (String input : List.of(files.get("frame.yaml"), right, text(client.runs.getJobFile(run)))) {
            assertContains(
                    report,
                    HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256")
                                    .digest(input.getBytes(StandardCharsets.UTF_8))));
        }
    }

    @Test
    void aDeckWithItsIncludedFileIsRefusedAsADeck() throws Exception {
        Map<String, String> deck = sample("calculix-cantilever", "beam.inp", "mesh.inp", "modes.csv");
        assertContains(refused(422, "unusable-input", () -> client.open(deck)), "a CalculiX deck cannot be uploaded");
    }

    @Test
    void aModelWithoutATestGetsOneFromAnotherUploadAndKeepsItsBounds() throws Exception {
        Map<String, String> files = sample("shear-frame", "frame.yaml");
        files.put(
                "tower.yaml",
                "model: {frame: frame.yaml}\nparameters: [{name: k4, bounds: [-0.3, 0.2], prior: 5}]\nsolver: {timeLimit: 7}");
        Job bare = client.open(files);
        assertNull(bare.getTest());
        assertEquals(7, bare.getSettings().getTimeLimit());
        assertEquals(List.of(), client.jobs.getCorrelation(bare.getId(), null).getModes());
        assertContains(refused(422, "unusable-input", () -> client.submit(bare.getId())), "no test");

        Job test = client.jobs.openJob(new JobRequest()
                .uploadId(client.upload(sample("shear-frame", "modes.csv")))
                .modelId(bare.getModelId()));
        assertEquals(
                List.of(choice("k4", -0.3, 0.2).prior(5.0)), test.getSettings().getParameters());
        assertEquals(
                -0.1,
                client.runs
                        .getResult(client.finish(test.getId(), null))
                        .getParameters()
                        .get(0)
                        .getTheta(),
                1e-3);
        client.jobs.closeJob(bare.getId());
        refused(404, "not-found", () -> client.jobs.getJob(test.getId()));
    }

    @Test
    void anUploadInMatlabsVersion73InstallsTheFeatureThatReadsIt() throws Exception {
        String upload = client.upload(Map.of());
        Path model = Checkout.ROOT.resolve("bundles/formats/src/test/resources/arrays/chain.mat");
        client.uploads.putFile(upload, "chain.mat", model.toFile());

        Job job = client.jobs.openJob(new JobRequest().uploadId(upload));

        // Two unit masses on unit springs have the golden ratio less 1, in rad/s.
        assertEquals(
                (Math.sqrt(5) - 1) / (4 * Math.PI),
                client.jobs.getCorrelation(job.getId(), 1).getFrequenciesHz().get(0),
                1e-9);
    }

    @Test
    void anUploadThatCannotBeOpenedStaysToBeMended() throws Exception {
        Map<String, String> files = sample("shear-frame", "job.yaml", "frame.yaml");
        files.put("spare.txt", "abc");
        String upload = client.upload(files);
        JobRequest request = new JobRequest().uploadId(upload);
        assertEquals(
                "job.yaml, line 8: the file modes.csv does not exist",
                refused(422, "unusable-input", () -> client.jobs.openJob(request)));
        assertTrue(client.uploads
                .getUpload(upload)
                .getFiles()
                .contains(new UploadedFile().name("spare.txt").bytes(3L)));
        client.uploads.deleteFile(upload, "spare.txt");
        refused(404, "not-found", () -> client.uploads.deleteFile(upload, "spare.txt"));
        client.put(upload, "modes.csv", Client.shearFrame().get("modes.csv"));
        assertNotNull(client.jobs.openJob(request).getTest());
        refused(404, "not-found", () -> client.uploads.getUpload(upload));

        String unwanted = client.upload(files);
        client.uploads.deleteUpload(unwanted);
        refused(422, "unusable-input", () -> client.jobs.openJob(new JobRequest().uploadId(unwanted)));
    }

    @Test
    void aRunShowsItsProgressAndKeepsItsBestPointWhenCancelled() throws Exception {
        String job = client.open(Client.endless()).getId();
        String running = client.submit(job);
        String waiting = client.submit(job);
        Run live = client.await(running, run -> run.getValue() != null);
        assertEquals(RunState.RUNNING, live.getState());
        assertTrue(live.getSeconds() > 0 && !live.getPhase().isEmpty());
        assertEquals(RunState.QUEUED, client.runs.getRun(waiting).getState());
        refused(409, "conflict", () -> client.runs.getResult(running));
        refused(409, "conflict", () -> client.runs.deleteRun(running));
        refused(409, "conflict", () -> client.jobs.closeJob(job));

        client.runs.cancelRun(waiting);
        Run never = client.awaitEnd(waiting);
        assertTrue(never.getState() == RunState.CANCELLED && !never.getHasResult());
        client.runs.cancelRun(running);
        assertEquals(RunState.CANCELLED, client.awaitEnd(running).getState());
        assertEquals(Status.LOCAL, client.runs.getResult(running).getStatus());
        refused(409, "conflict", () -> client.runs.getCertificate(running));
        refused(409, "conflict", () -> client.runs.applyRun(running));
        client.runs.deleteRun(running);
        refused(404, "not-found", () -> client.runs.getRun(running));
        assertFalse(Files.exists(data.resolve("runs").resolve(running)));
    }

    @Test
    void settingsThatCannotBeUsedAreRefusedOrFailTheRun() throws Exception {
        Map<Settings, String> faults = Map.of(
                new Settings().parameters(List.of(choice("k5", -1, 1))), "did you mean \"k4\"",
                new Settings().parameters(List.of(choice("k4", 1, -1))), "crossed",
                new Settings().parameters(List.of()), "no parameter",
                new Settings().shapeError(0.0), "positive",
                new Settings().timeLimit(-1.0), "positive");
        for (Map.Entry<Settings, String> fault : faults.entrySet()) {
            RunRequest request = new RunRequest().jobId("shear-frame").settings(fault.getKey());
            assertContains(refused(422, "unusable-input", () -> client.runs.submitRun(request)), fault.getValue());
        }
        Settings prior = new Settings().parameters(List.of(choice("k4", -1, 1).prior(0.1)));
        Run failed = client.awaitEnd(client.runs
                .submitRun(new RunRequest().jobId("shear-frame").settings(prior))
                .getId());
        assertEquals(RunState.FAILED, failed.getState());
        assertContains(failed.getProblem().getDetail(), "prior");
    }

    @Test
    void runsAreListedNewestFirstAndInPages() throws Exception {
        String older = client.finish("shear-frame", null);
        String newer = client.finish("shear-frame", null);
        RunList page = client.runs.listRuns(1, null);
        assertEquals(List.of(client.runs.getRun(newer)), page.getRuns());
        assertEquals(
                older, client.runs.listRuns(1, page.getNext()).getRuns().get(0).getId());
        assertNull(client.runs.listRuns(1000, null).getNext());
    }

    @Test
    void namesWithMarkupStayTextAndNoAnswerHoldsAPathOfTheServer() throws Exception {
        String name = "<img src=x onerror=alert(1)> é&%+";
        Map<String, String> files = sample("shear-frame", "frame.yaml");
        files.put(name + ".csv", Client.shearFrame().get("modes.csv"));
        Job job = client.jobs.openJob(
                new JobRequest().uploadId(client.upload(files)).name(name));
        assertEquals(name, client.models.getModel(job.getModelId()).getName());
        String run = client.finish(job.getId(), null);
        String report = text(client.runs.getReport(run));
        assertContains(report, "&lt;img src=x");
        assertFalse(report.contains("<img"));
        String all = report + job + client.runs.getResult(run) + text(client.runs.getJobFile(run));
        assertFalse(all.contains(data.getFileName().toString()));
        assertFalse(
                text(client.runs.getReport(client.finish("noisy-truss", null))).contains(Checkout.ROOT + "/"));
    }
}

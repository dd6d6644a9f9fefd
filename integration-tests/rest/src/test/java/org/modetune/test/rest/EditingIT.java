package org.modetune.test.rest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.test.rest.Client.refused;
import static org.modetune.test.rest.Client.text;
import static org.modetune.testing.Texts.assertContains;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.client.ApiException;
import org.modetune.client.model.AddedFiles;
import org.modetune.client.model.FilesRequest;
import org.modetune.client.model.Job;
import org.modetune.client.model.JobEdit;
import org.modetune.client.model.JobFile;
import org.modetune.client.model.JobName;
import org.modetune.client.model.JobRequest;
import org.modetune.client.model.Outline;
import org.modetune.client.model.Pretest;
import org.modetune.client.model.TestOutline;
import org.modetune.client.model.TestPairing;
import org.modetune.testing.Checkout;
import org.modetune.testing.Installed;

/** Job files that are changed on the server, and what is computed for them, through the generated client. */
class EditingIT {
    private static final String MENDED =
            "{'test': {'modes': 'hammer.uff', 'nodes': 'position', 'tolerance': 0.01, 'unmatched': 'skip', 'use': [1, 2, 4]}}";
    private static final String COLUMNS =
            "{'name': 'columns', 'group': 'columns', 'property': 'density', 'bounds': [-0.2, 0.2]}";
    private static final String DEPTH = "{'name': 'depth', 'limits': [0.3, 0.7]}";

    @TempDir
    static Path data;

    @AutoClose
    static Server server;

    static Client client;

    @BeforeAll
    static void start() throws Exception {
        server = Server.start(data);
        client = server.client();
    }

    private static Job portal() throws Exception {
        return client.jobs.openJob(
                new JobRequest().uploadId(client.upload(Client.portal())).lenient(true));
    }

    @Test
    void aTestThatDoesNotFitIsOpenedOnRequestAndItsOutlineSaysWhatWouldMendIt() throws Exception {
        assertContains(refused(422, "unusable-input", () -> client.open(Client.portal())), "\"102\"");
        Job job = portal();
        assertContains(job.getProblem(), "\"102\"");
        assertContains(refused(422, "unusable-input", () -> client.submit(job.getId())), "\"102\"");

        Outline outline = client.jobs.getOutline(job.getId());
        TestOutline test = outline.getTests().get(0);
        assertEquals(4, test.getModes().size());
        assertEquals("m", test.getPositionFit().getLengthUnit());
        assertEquals(6, test.getPositionFit().getMatched());
        // Node 901 stands 1.2 m above the girder's middle.
        assertEquals("5", test.getSites().get(6).getNearest());
        assertEquals(1.2, test.getSites().get(6).getDistance(), 1e-9);
        assertTrue(outline.getGroups().stream()
                .allMatch(group -> group.getProperties().contains("depth")));

        assertTrue(client.edit(job.getId(), MENDED).getEdited());
        assertNull(client.jobs.getJob(job.getId()).getProblem());
        TestPairing pairing = client.jobs.getPairing(job.getId()).getTests().get(0);
        for (int mode = 0; mode < 3; mode++) {
            assertEquals(
                    pairing.getModes().get(mode).getMac(),
                    pairing.getMacs().get(mode).get(mode),
                    1e-9);
        }
        assertEquals(job.getDraft(), client.jobs.discardEdits(job.getId()).getText());
    }

    @Test
    void anEditedJobsCertificateHoldsOnTheCommandLineAndItsShapesAreKept(@TempDir Path folder) throws Exception {
        String job = portal().getId();
        client.edit(job, MENDED);
        client.edit(job, "{'parameters': [" + DEPTH + ", " + COLUMNS + "]}");
        String run = client.finish(job, null);
        Client.write(Client.portal(), folder);
        client.verify(run, folder.resolve("job.yaml"));
        Path archive = Files.move(client.runs.getVtk(run).toPath(), folder.resolve("vtk.zip"));
        try (ZipFile vtk = new ZipFile(archive.toFile())) {
            assertEquals(
                    List.of("structure.vtu", "sensors.vtu"),
                    vtk.stream().map(ZipEntry::getName).toList());
        }
    }

    @Test
    void aRefusedEditLeavesTheJobAsItWas() throws Exception {
        String job = portal().getId();
        JobFile before = client.edit(job, MENDED);
        Map.of(
                        "{'parameters': [{'name': 'x', 'group': 'roof', 'property': 'E'}]}", "unknown group",
                        "{'parameters': [{'name': 'depth', 'bounds': [0.2, -0.2]}]}", "crossed",
                        "{'objectiv': 'mac'}", "did you mean",
                        "{'model': {'calculix': 'frame.yaml'}}", "cannot change")
                .forEach((keys, cause) -> assertContains(
                        assertThrows(ApiException.class, () -> client.edit(job, keys))
                                .getResponseBody(),
                        cause));
        refused(
                409,
                "conflict",
                () -> client.jobs.editJob(job, new JobEdit().document(Map.of()).version("another")));
        assertEquals(before, client.jobs.getJobDocument(job));
        assertEquals(4, client.jobs.getOutline(job).getTests().get(0).getModes().size());
    }

    @Test
    void editsKeepRunsApplicableAndAppliedValuesOrAreRefused(@TempDir Path folder) throws Exception {
        Job job = portal();
        client.edit(job.getId(), MENDED);
        client.edit(job.getId(), "{'parameters': [" + DEPTH + ", " + COLUMNS + "]}");
        String run = client.finish(job.getId(), null);
        client.edit(job.getId(), "{'objective': 'mac'}");
        client.runs.applyRun(run);
        client.edit(job.getId(), "{'objective': 'weighted'}");
        assertEquals(client.runs.getResult(run).getParameters().get(0).getValue(), client.valueOf(job.getModelId()));

        Client.unpack(client.models.getModelFiles(job.getModelId()), folder);
        assertContains(Files.readString(folder.resolve("job.yaml")), "property: density, bounds: [-0.2, 0.2]");

        String without = "{'parameters': [" + DEPTH + "]}";
        assertContains(
                refused(422, "unusable-input", () -> client.edit(job.getId(), without)), "applied to \"columns\"");
        // An area of its own would no longer follow the applied depth.
        String area = "{'parameters': [" + COLUMNS + ", {'name': 'a', 'group': 'girder', 'property': 'area'}]}";
        assertContains(refused(422, "unusable-input", () -> client.edit(job.getId(), area)), "would lose a part");

        assertEquals(
                0.5,
                client.models
                        .restoreValues(job.getModelId())
                        .getParameters()
                        .get(0)
                        .getValue());
        String earlier = client.finish(job.getId(), null);
        client.edit(job.getId(), without);
        refused(409, "stale", () -> client.runs.applyRun(earlier));
    }

    @Test
    void aSampleIsEditedInACopyThatSeesNoOtherFile() throws Exception {
        Path file = Checkout.SAMPLES.resolve("noisy-truss/job.yaml");
        String original = Files.readString(file);
        for (String name : List.of(file.resolveSibling("modes.csv").toString(), "../../shear-frame/modes.csv")) {
            client.edit("noisy-truss", "{'test': {'modes': '" + name + "'}}");
            assertContains(client.jobs.getJob("noisy-truss").getProblem(), "only the files that came with it");
            assertEquals(
                    List.of(),
                    client.jobs.getOutline("noisy-truss").getTests().get(0).getModes());
        }
        client.edit("noisy-truss", "{'test': {'modes': 'modes.csv', 'use': [2]}}");
        assertEquals(1, client.jobs.getJob("noisy-truss").getTest().getModes().size());
        assertEquals(original, client.jobs.discardEdits("noisy-truss").getText());
        assertEquals(original, Files.readString(file));
    }

    @Test
    void aSampleWhoseModelRunsAProgramKeepsItsDefinitionsAndTakesOtherChoices() throws Exception {
        Installed.program("ccx");
        String job = "calculix-cantilever";
        assertContains(
                client.edit(job, "{'test': {'modes': 'modes.csv', 'use': [1]}}").getText(),
                "calculix: beam.inp",
                "elset");
        assertEquals(1, client.jobs.getPairing(job).getTests().get(0).getModes().size());
        assertContains(
                refused(
                        422,
                        "unusable-input",
                        () -> client.edit(job, "{'parameters': [{'name': 'x', 'elset': 'EALL'}]}")),
                "runs a program");
    }

    @Test
    void aTestThatCameApartFromItsModelHasAJobFileThatVerifies(@TempDir Path folder) throws Exception {
        Map<String, String> files = Client.sample("beam-depth", "frame.yaml");
        files.put("job.yaml", "{model: {frame: frame.yaml}, parameters: [" + DEPTH + ", " + COLUMNS + "]}");
        Map<String, String> modes = Client.sample("beam-depth", "modes.csv");
        Job test = client.jobs.openJob(
                new JobRequest().modelId(client.open(files).getModelId()).uploadId(client.upload(modes)));
        assertContains(client.jobs.getJobDocument(test.getId()).getText(), "frame: frame.yaml", "property: density");
        Client.write(files, folder);
        Client.write(modes, folder);
        client.verify(client.finish(test.getId(), null), folder.resolve("run.yaml"));
    }

    @Test
    void anAddedFileNeverReplacesAnotherAndModelsGetNamesOfTheirOwn() throws Exception {
        Map<String, String> files = Client.sample("shear-frame", "frame.yaml", "modes.csv");
        Job job = client.open(files);
        assertNotEquals(job.getName(), client.open(files).getName());
        client.jobs.renameJob(job.getId(), new JobName().name("Tower"));
        assertEquals("Tower", client.models.getModel(job.getModelId()).getName());

        String upload = client.upload(Map.of("modes.csv", "mode,frequency_hz\n1,1.0\n"));
        AddedFiles added = client.jobs.addFiles(
                job.getId(), new FilesRequest().uploadId(upload).tests(true));
        assertEquals(List.of(Map.of("modes", "modes-2.csv")), added.getTests());
        assertEquals(3, client.jobs.getJob(job.getId()).getTest().getSensors().size());
        refused(404, "not-found", () -> client.uploads.getUpload(upload));
    }

    @Test
    void aModelWithoutATestGetsThePretestThatTheCommandLineGives(@TempDir Path folder) throws Exception {
        Map<String, String> files = Client.sample("beam-depth", "frame.yaml");
        Job job = client.open(files);
        Pretest pretest = client.jobs.getPretest(job.getId(), 3, 2);
        assertEquals(2, pretest.getSensors().size());
        // Every frequency goes with the root of the modulus.
        pretest.getSensitivities().forEach(row -> assertEquals(0.5, row.get(1), 1e-6));

        files.put("job.yaml", job.getDraft());
        Client.write(files, folder);
        Path json = folder.resolve("pretest.json");
        Server.run(0, "pretest", folder.resolve("job.yaml"), "--count", 3, "--place", 2, "--json", json);
        assertEquals(Client.JSON.readValue(json.toFile(), Pretest.class), pretest);
        assertContains(text(client.jobs.getPretestReport(job.getId(), 3, 2)), "AutoMAC");
        refused(400, "bad-request", () -> client.jobs.getPretest(job.getId(), 0, null));
    }
}

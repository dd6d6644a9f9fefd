package org.modetune.test.rest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.junit.jupiter.api.function.Executable;
import org.modetune.client.ApiClient;
import org.modetune.client.ApiException;
import org.modetune.client.api.JobsApi;
import org.modetune.client.api.ModelsApi;
import org.modetune.client.api.RunsApi;
import org.modetune.client.api.ServerApi;
import org.modetune.client.api.UploadsApi;
import org.modetune.client.model.Job;
import org.modetune.client.model.JobEdit;
import org.modetune.client.model.JobFile;
import org.modetune.client.model.JobRequest;
import org.modetune.client.model.Problem;
import org.modetune.client.model.Run;
import org.modetune.client.model.RunRequest;
import org.modetune.client.model.RunState;
import org.modetune.client.model.Settings;
import org.modetune.testing.Checkout;

/** The generated client, with the steps that many tests take. */
final class Client {
    static final ObjectMapper JSON = new ObjectMapper();

    final ServerApi server;
    final ModelsApi models;
    final UploadsApi uploads;
    final JobsApi jobs;
    final RunsApi runs;

    Client(URI api, String token) {
        // By default it would wait and try again when the server is busy, and so hide that.
        ApiClient client = new ApiClient(
                        HttpClients.custom().disableAutomaticRetries().build())
                .setBasePath(api.toString())
                .setBearerToken(token);
        server = new ServerApi(client);
        models = new ModelsApi(client);
        uploads = new UploadsApi(client);
        jobs = new JobsApi(client);
        runs = new RunsApi(client);
    }

    /** Returns the texts of files under {@code samples}, by their names alone. */
    static Map<String, String> sample(String folder, String... names) throws IOException {
        Map<String, String> files = new HashMap<>();
        for (String name : names) {
            files.put(name, Files.readString(Checkout.SAMPLES.resolve(folder).resolve(name)));
        }
        return files;
    }

    static Map<String, String> shearFrame() throws IOException {
        return sample("shear-frame", "job.yaml", "frame.yaml", "modes.csv");
    }

    /**
     * Returns the frame of the sample beam-depth, and its modes as a Universal File in millimetres. The test's nodes are
     * numbered from 101 and lie up to 5 mm off. Its nodes 901 and 902 are not in the model, and its mode 3 is made up.
     */
    static Map<String, String> portal() throws IOException {
        Map<String, String> files = sample("beam-depth", "frame.yaml");
        files.put(
                "hammer.uff",
                Files.readString(Checkout.ROOT.resolve("integration-tests/rest/src/test/resources/portal/hammer.uff")));
        return files;
    }

    static void unpack(File archive, Path folder) throws IOException {
        try (ZipInputStream zip =
                new ZipInputStream(Files.newInputStream(archive.toPath(), StandardOpenOption.DELETE_ON_CLOSE))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.createDirectories(folder.resolve(entry.getName()).getParent());
                Files.copy(zip, folder.resolve(entry.getName()));
            }
        }
    }

    static void write(Map<String, String> files, Path folder) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    /** Returns a job that searches far longer than a test waits: no values fit its modes, and it has many starts. */
    static Map<String, String> endless() throws IOException {
        StringBuilder nodes = new StringBuilder("directions: [x]\nnodes:\n");
        StringBuilder springs = new StringBuilder("springs:\n");
        StringBuilder masses = new StringBuilder("masses:\n");
        for (int floor = 1; floor <= 400; floor++) {
            nodes.append("  " + floor + ": [0, " + floor + "]\n");
            springs.append("  - {nodes: [" + (floor > 1 ? (floor - 1) + ", " : "") + floor
                    + "], direction: x, stiffness: 1e5, group: g" + floor % 20 + "}\n");
            masses.append("  - {node: " + floor + ", mass: 0.03}\n");
        }
        StringBuilder offered = new StringBuilder("parameters:\n");
        StringBuilder chosen = new StringBuilder("parameters:\n");
        for (int group = 0; group < 20; group++) {
            offered.append("  k" + group + ": {stiffness: g" + group + "}\n");
            chosen.append("  - {name: k" + group + ", bounds: [-0.5, 0.5]}\n");
        }
        Map<String, String> files = new HashMap<>();
        files.put("modes.csv", """
                mode,frequency_hz,100.x,200.x,400.x
                1,1.0,0.5,0.6,1
                2,3.9,0.8,0.9,-1
                3,5.1,1,-0.6,0.8
                """);
        files.put("frame.yaml", nodes.toString() + springs + masses + offered);
        files.put("job.yaml", chosen + """
                model: {frame: frame.yaml}
                test: {modes: modes.csv}
                objective: difference
                solver: {starts: 10000, timeLimit: 600}
                """);
        return files;
    }

    String upload(Map<String, String> files) throws IOException, ApiException {
        String id = uploads.createUpload().getId();
        for (Map.Entry<String, String> file : files.entrySet()) {
            put(id, file.getKey(), file.getValue());
        }
        return id;
    }

    void put(String upload, String name, String text) throws IOException, ApiException {
        Path file = Files.writeString(Files.createTempFile("modetune", ".upload"), text);
        try {
            uploads.putFile(upload, name, file.toFile());
        } finally {
            Files.delete(file);
        }
    }

    Job open(Map<String, String> files) throws IOException, ApiException {
        return jobs.openJob(new JobRequest().uploadId(upload(files)));
    }

    /** Replaces keys at the top of a job file by those of some JSON, which may have single quotes. */
    JobFile edit(String job, String keys) throws IOException, ApiException {
        JobFile file = jobs.getJobDocument(job);
        Map<String, Object> document = new LinkedHashMap<>(file.getDocument());
        JSON.readTree(keys.replace('\'', '"')).properties().forEach(key -> document.put(key.getKey(), key.getValue()));
        return jobs.editJob(job, new JobEdit().document(document).version(file.getVersion()));
    }

    /** Checks a run's certificate on the command line, against its job file and the files in a folder. */
    void verify(String run, Path jobFile) throws IOException, ApiException {
        Files.writeString(jobFile, text(runs.getJobFile(run)));
        Path certificate =
                Files.writeString(jobFile.resolveSibling("certificate.json"), text(runs.getCertificate(run)));
        assertTrue(Server.run(0, "verify", jobFile, certificate, "--json", "-").contains("\"holds\": true"));
    }

    String submit(String job) throws ApiException {
        return runs.submitRun(new RunRequest().jobId(job)).getId();
    }

    Run await(String run, Predicate<Run> state) throws ApiException, InterruptedException {
        Instant end = Instant.now().plus(Server.PATIENCE);
        Run latest = runs.getRun(run);
        while (!state.test(latest)) {
            assertTrue(Instant.now().isBefore(end) && latest.getEndedAt() == null, latest.toString());
            Thread.sleep(20);
            latest = runs.getRun(run);
        }
        return latest;
    }

    Run awaitEnd(String run) throws ApiException, InterruptedException {
        return await(run, latest -> latest.getEndedAt() != null);
    }

    /** Runs a job to its end, and returns the run's id. */
    String finish(String job, Settings settings) throws ApiException, InterruptedException {
        Run run = awaitEnd(
                runs.submitRun(new RunRequest().jobId(job).settings(settings)).getId());
        assertEquals(RunState.FINISHED, run.getState(), run.toString());
        return run.getId();
    }

    double valueOf(String model) throws ApiException {
        return models.getModel(model).getParameters().get(0).getValue();
    }

    /** Returns a download's text, and deletes its file. */
    static String text(File download) throws IOException {
        String text = Files.readString(download.toPath());
        Files.delete(download.toPath());
        return text;
    }

    /** Checks that a call is answered with a problem of this type, and returns its detail. */
    static String refused(int status, String type, Executable call) throws IOException {
        return detail(status, type, assertThrows(ApiException.class, call));
    }

    static String detail(int status, String type, ApiException answer) throws IOException {
        assertEquals(status, answer.getCode(), answer.getMessage());
        assertEquals(
                List.of("application/problem+json"), answer.getResponseHeaders().get("Content-Type"));
        Problem problem = JSON.readValue(answer.getResponseBody(), Problem.class);
        assertEquals("urn:modetune:problem:" + type, problem.getType());
        assertEquals(status, problem.getStatus());
        return problem.getDetail();
    }
}

package org.modetune.test.rest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.test.rest.Client.refused;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Dictionary;
import java.util.Enumeration;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.logging.LogManager;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.felix.framework.Felix;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.client.model.Job;
import org.modetune.client.model.JobRequest;
import org.modetune.client.model.ModelSource;
import org.modetune.client.model.ModelSummary;
import org.modetune.client.model.RunState;
import org.modetune.testing.Checkout;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** The feature in an application that has a model and pages of its own, and no command line. */
@SuppressWarnings("JdkObsolete") // The framework's API has Dictionary and Enumeration.
class EmbeddedIT {
    private static final String TOKEN = "configured-token-0123";

    @TempDir
    Path folder;

    private Framework framework;
    private Bundle application;

    @BeforeEach
    void start() throws Exception {
        LogManager.getLogManager().reset();
        framework = new Felix(Map.of(
                "org.osgi.framework.storage", folder.toString(),
                "org.apache.felix.http.host", "127.0.0.1",
                "org.osgi.service.http.port", "0",
                "felix.service.urlhandlers", "false"));
        framework.start();
        startAll(Checkout.HOME.resolve("bundles"), "(?!org.modetune.cli|.*openblas).*");
        startAll(Checkout.HOME.resolve("optional/workbench"), ".*");
        application = startAll(Checkout.ROOT.resolve("examples/host/target"), ".*\\.jar")
                .get(0);
        configure("JakartarsServletWhiteboardRuntimeComponent", Map.of());
    }

    @AfterEach
    void stop() throws Exception {
        framework.stop();
        framework.waitForStop(Server.PATIENCE.toMillis());
    }

    @Test
    void theApplicationsModelIsUpdatedAndItsOwnPagesAreLeftAlone() throws Exception {
        URI page = URI.create(awaitLog(Pattern.compile("The workbench is at (\\S+)")));
        application
                .getBundleContext()
                .registerService(
                        Object.class,
                        new Object(),
                        new Hashtable<>(Map.of(
                                "osgi.http.whiteboard.resource.pattern",
                                "/own/*",
                                "osgi.http.whiteboard.resource.prefix",
                                "/META-INF")));
        assertEquals(
                200,
                Exchange.with(page, "GET /own/MANIFEST.MF", "", "Host: other.example")
                        .status());
        Exchange.with(page, "GET /api/v1/models", "").problem(401);

        Client first = new Client(
                page.resolve("/api/v1"), Path.of(page.getPath()).getFileName().toString());
        ModelSummary model = first.models.listModels().getModels().get(0);
        assertEquals(new ModelSummary().id(model.getId()).name("building").source(ModelSource.APPLICATION), model);
        Map<String, String> files = Client.sample("../examples/host", "job.yaml", "modes.csv");
        Job job = first.jobs.openJob(
                new JobRequest().uploadId(first.upload(files)).modelId(model.getId()));
        double nominal = first.valueOf(model.getId());
        String run = first.finish(job.getId(), null);
        first.runs.applyRun(run);
        // As examples/host/job.yaml says.
        assertEquals(0.8, first.valueOf(model.getId()) / nominal, 1e-3);
        first.runs.revertRun(run);
        assertEquals(nominal, first.valueOf(model.getId()));

        application.stop();
        assertEquals(List.of(), first.models.listModels().getModels());
        refused(404, "not-found", () -> first.jobs.getJob(job.getId()));

        configure("org.modetune.rest", Map.of(".token", TOKEN, "limit.jobs", "7"));
        Instant end = Instant.now().plus(Server.PATIENCE);
        while (Exchange.with(page, "GET /api/v1/server", "", "Authorization: Bearer " + TOKEN)
                        .status()
                != 200) {
            assertTrue(Instant.now().isBefore(end), "the new token is not taken");
            Thread.sleep(100);
        }
        Client second = new Client(page.resolve("/api/v1"), TOKEN);
        assertEquals(7, second.server.getServer().getLimits().getJobs());
        assertEquals(RunState.FINISHED, second.runs.getRun(run).getState());
        refused(401, "unauthorized", () -> first.runs.getRun(run));
        for (ServiceReference<?> service : framework.getBundleContext().getAllServiceReferences(null, null)) {
            assertNull(service.getProperty(".token"));
        }
    }

    private List<Bundle> startAll(Path jars, String names) throws IOException, BundleException {
        List<Bundle> bundles = new ArrayList<>();
        try (Stream<Path> files = Files.list(jars)) {
            for (Path jar : files.filter(file -> file.getFileName().toString().matches(names))
                    .sorted()
                    .toList()) {
                bundles.add(framework
                        .getBundleContext()
                        .installBundle("reference:" + jar.toFile().toURI()));
            }
        }
        for (Bundle bundle : bundles) {
            if (bundle.getHeaders().get("Fragment-Host") == null) {
                bundle.start();
            }
        }
        return bundles;
    }

    private void configure(String pid, Map<String, Object> settings) throws Exception {
        Object admin = service("org.osgi.service.cm.ConfigurationAdmin");
        Object configuration = admin.getClass()
                .getMethod("getConfiguration", String.class, String.class)
                .invoke(admin, pid, "?");
        configuration.getClass().getMethod("update", Dictionary.class).invoke(configuration, new Hashtable<>(settings));
    }

    private String awaitLog(Pattern wanted) throws Exception {
        Object reader = service("org.osgi.service.log.LogReaderService");
        for (Instant end = Instant.now().plus(Server.PATIENCE); Instant.now().isBefore(end); Thread.sleep(100)) {
            for (Object entry : Collections.list((Enumeration<?>) ask(reader, "getLog"))) {
                Matcher found = wanted.matcher(String.valueOf(ask(entry, "getMessage")));
                if (found.find()) {
                    return found.group(1);
                }
            }
        }
        throw new AssertionError("the log never says " + wanted);
    }

    /** The services' types belong to the framework's bundles, so this class cannot name them. */
    private static Object ask(Object target, String getter) throws ReflectiveOperationException {
        return target.getClass().getInterfaces()[0].getMethod(getter).invoke(target);
    }

    private Object service(String type) throws Exception {
        BundleContext context = framework.getBundleContext();
        return context.getService(context.getAllServiceReferences(type, null)[0]);
    }
}

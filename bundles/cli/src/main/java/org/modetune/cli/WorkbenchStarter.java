package org.modetune.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.felix.http.jetty.ConnectorFactory;
import org.modetune.api.InputException;
import org.modetune.rest.Workbench;
import org.osgi.service.cm.ConfigurationAdmin;

/** Configures the workbench and waits for it. This class can be loaded only once the feature is installed. */
final class WorkbenchStarter {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final OptionalFeatures features;
    private final Terminal terminal;

    WorkbenchStarter(OptionalFeatures features, Terminal terminal) {
        this.features = features;
        this.terminal = terminal;
    }

    /** Returns the page's address, once it answers and has the samples. */
    URI start(Map<String, Object> settings, List<Path> samples) throws IOException, InterruptedException {
        features.register(ConnectorFactory.class, new JettyProblems());
        // The workbench waits for the whiteboard, so in this order it never starts with other settings.
        configure("org.modetune.rest", settings);
        configure("JakartarsServletWhiteboardRuntimeComponent", Map.of());
        Workbench workbench = features.await(WebServer.FEATURE, Workbench.class, PATIENCE);
        CompletableFuture<URI> page = workbench.page().toCompletableFuture();
        if (!page.isCompletedExceptionally()) {
            samples.forEach(job -> offer(workbench, job));
        }
        try {
            return page.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            if (e.getCause() instanceof InputException refused) {
                throw refused;
            }
            throw new OptionalFeatures.UnavailableException(WebServer.FEATURE, "its routes did not come up");
        }
    }

    @SuppressWarnings("JdkObsolete") // ConfigAdmin asks for a Dictionary.
    private void configure(String pid, Map<String, Object> settings) throws IOException {
        features.service(WebServer.FEATURE, ConfigurationAdmin.class)
                .getConfiguration(pid, "?")
                .update(new Hashtable<>(settings));
    }

    private void offer(Workbench workbench, Path job) {
        String name = String.valueOf(job.resolveSibling("").getFileName());
        try {
            workbench.offer(name, job);
        } catch (InputException e) {
            terminal.warn("the sample " + name + " is left out: " + e.getMessage());
        }
    }
}

package org.modetune.launcher.main;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.felix.framework.Felix;
import org.modetune.launcher.Application;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/** A running Felix with a bundle cache of its own, so that any number can run at once. */
public final class Container implements AutoCloseable {
    private static final long STOP_MILLIS = 5000;

    private final Path cache;
    private final Framework framework;

    /** Prepares a framework that holds nothing yet. */
    public Container() throws IOException {
        cache = Files.createTempDirectory("modetune-");
        framework = new Felix(Map.ofEntries(
                Map.entry(Constants.FRAMEWORK_STORAGE, cache.toString()),
                Map.entry(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, "org.modetune.launcher;version=1.0.0"),
                Map.entry("felix.cache.locking", "false"),
                // For so few bundles, a pool of threads costs more than it saves.
                Map.entry("felix.resolver.parallelism", "1"),
                Map.entry("felix.service.urlhandlers", "false")));
    }

    /** Starts the framework and every bundle in a folder. The jars are read in place. */
    public void start(Path folder) throws IOException, BundleException {
        File[] jars = folder.toFile().listFiles((parent, name) -> name.endsWith(".jar"));
        if (jars == null) {
            throw new IOException("cannot list " + folder);
        }
        Arrays.sort(jars);
        framework.start();
        List<Bundle> bundles = new ArrayList<>();
        for (File jar : jars) {
            bundles.add(framework.getBundleContext().installBundle("reference:" + jar.toURI()));
        }
        for (Bundle bundle : bundles) {
            if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        }
    }

    /** Returns the application that the bundles register, if they do. */
    public Optional<Application> application() {
        BundleContext context = framework.getBundleContext();
        return Optional.ofNullable(context.getServiceReference(Application.class))
                .map(context::getService);
    }

    @Override
    public void close() throws BundleException {
        try {
            framework.stop();
            framework.waitForStop(STOP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            deleteCache();
        }
    }

    void deleteCache() {
        delete(cache.toFile());
    }

    /** What cannot be deleted stays in the temporary folder, which is no reason to fail a run. */
    private static void delete(File file) {
        File[] children = file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
        }
        file.delete();
    }
}

package org.modetune.test.install;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.felix.bundlerepository.Reason;
import org.apache.felix.bundlerepository.RepositoryAdmin;
import org.apache.felix.bundlerepository.Resolver;
import org.apache.felix.framework.Felix;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.modetune.distribution.Artifact;
import org.modetune.distribution.Feature;
import org.modetune.distribution.FeatureList;
import org.modetune.test.probe.Probe;
import org.modetune.testing.Checkout;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** A Felix that holds nothing but its bundle repository installs from the index, wherever that was unpacked. */
class FelixIT {
    @TempDir
    Path folder;

    private Felix felix;
    private BundleContext context;
    private RepositoryAdmin admin;

    @BeforeEach
    void startBareFelix() throws Exception {
        felix = new Felix(Map.of(
                Constants.FRAMEWORK_STORAGE,
                folder.resolve("cache").toString(),
                // The workbench brings a web server, which would take port 8080 on every interface.
                "org.apache.felix.http.host",
                "127.0.0.1",
                "org.osgi.service.http.port",
                "0",
                // So that this class and the bundle share the interface.
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                "org.apache.felix.bundlerepository;version=2.1"));
        felix.start();
        context = felix.getBundleContext();
        context.installBundle(RepositoryAdmin.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString())
                .start();
        admin = context.getService(context.getServiceReference(RepositoryAdmin.class));
        Path repository = Built.unzip(Built.archive("-repository.zip"), folder.resolve("a repository"));
        admin.addRepository(repository.resolve("index.xml").toUri().toURL());
    }

    @AfterEach
    void stopFelix() throws Exception {
        System.clearProperty(Probe.RESULT);
        felix.stop();
        felix.waitForStop(60_000);
    }

    @Test
    void theCoreAloneUpdatesAnApplicationsModel() throws Exception {
        Path result = folder.resolve("result");
        System.setProperty(Probe.RESULT, result.toString());

        deploy("core");
        for (Path jar : Built.APPLICATION) {
            context.installBundle(jar.toUri().toString()).start();
        }

        Built.assertExampleUpdated(result);
    }

    @Test
    void theCoreBringsNoNativeCodeAndNoHttpStack() throws Exception {
        deploy("core");

        for (Bundle bundle : context.getBundles()) {
            for (String pattern : List.of("*.so", "*.so.*", "*.dll", "*.dylib", "*Servlet*")) {
                assertNull(bundle.findEntries("/", pattern, true), bundle + " holds " + pattern);
            }
        }
        assertFalse(active().contains("org.modetune.job"));
    }

    @ParameterizedTest
    @MethodSource
    void everyFeatureStartsWithAllItsBundles(Feature feature) throws Exception {
        deploy(feature.name());

        for (Artifact bundle : feature.bundles()) {
            try (JarFile jar = new JarFile(bundle.file().toFile())) {
                String header = jar.getManifest().getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
                assertTrue(active().contains(header.replaceAll(";.*", "")), header);
            }
        }
    }

    static Stream<Feature> everyFeatureStartsWithAllItsBundles() throws IOException {
        return FeatureList.read(Checkout.ROOT.resolve("features/distribution")).all().stream()
                .filter(Feature::isPublished);
    }

    private void deploy(String feature) throws Exception {
        Resolver resolver = admin.resolver();
        resolver.add(admin.discoverResources("(symbolicname=org.modetune.feature." + feature + ")")[0]);
        assertTrue(
                resolver.resolve(),
                () -> Arrays.stream(resolver.getUnsatisfiedRequirements())
                        .map(Reason::getRequirement)
                        .toList()
                        .toString());
        resolver.deploy(Resolver.START);
    }

    private List<String> active() {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getState() == Bundle.ACTIVE)
                .map(Bundle::getSymbolicName)
                .toList();
    }
}

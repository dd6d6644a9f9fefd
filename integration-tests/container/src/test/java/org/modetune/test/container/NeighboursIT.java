package org.modetune.test.container;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modetune.api.update.Status;
import org.modetune.api.update.UpdatingService;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** An application that has other versions of our libraries. */
class NeighboursIT extends InFramework {
    /** The application imports with no version range, so it would be wired to the newest copy that it can see. */
    @ParameterizedTest
    @CsvSource({
        "ejml-core, 0.38, org.ejml.data.DMatrixRMaj",
        "ojalgo, 48.4.2, org.ojalgo.optimisation.Optimisation",
        "jackson-core, 2.15.2, com.fasterxml.jackson.core.JsonFactory",
        // The same old classes, under versions that would outrank ours within our own ranges.
        "ejml-core, 0.46.99, org.ejml.data.DMatrixRMaj",
        "ojalgo, 57.99, org.ojalgo.optimisation.Optimisation",
        "jackson-core, 2.99, com.fasterxml.jackson.core.JsonFactory"
    })
    void eachKeepsItsOwnVersion(String jar, String version, String className) throws Exception {
        Building building = new Building(6);
        double[] before = theta(update(building));
        Bundle library = install(jar, Map.of("Export-Package", exports(jar, version)), neighbour(jar));
        Bundle application = install("application", Map.of("Import-Package", packageOf(className)));
        library.start();
        application.start();
        refresh(bundles("org.modetune."));

        assertEquals(library, FrameworkUtil.getBundle(application.loadClass(className)));
        assertEquals(
                List.of(application),
                library.adapt(BundleWiring.class).getProvidedWires(null).stream()
                        .map(wire -> wire.getRequirer().getBundle())
                        .toList());
        assertArrayEquals(before, theta(update(building)));
        assertEquals(
                Status.CERTIFIED,
                service(UpdatingService.class)
                        .start(building, building.request(1, 1))
                        .await()
                        .status());

        assertTrue(resultAsJson().contains("\"answer\": 42"));

        application.uninstall();
        library.uninstall();
        refresh(List.of(application, library));
    }

    /** This bundle does not import the package that uses Jackson. */
    private String resultAsJson() throws ReflectiveOperationException {
        return (String) bundle("org.modetune.job")
                .loadClass("org.modetune.job.ResultJson")
                .getMethod("of", Map.class)
                .invoke(null, Map.of("answer", 42));
    }

    private static Path neighbour(String jar) {
        return Path.of(System.getProperty("modetune.neighbours"), jar + ".jar");
    }

    private static String packageOf(String name) {
        return name.substring(0, name.lastIndexOf('.'));
    }

    private static String exports(String jar, String version) throws IOException {
        try (JarFile file = new JarFile(neighbour(jar).toFile())) {
            return file.stream()
                    .filter(NeighboursIT::isClass)
                    .map(entry -> packageOf(packageOf(entry.getName().replace('/', '.'))) + ";version=" + version)
                    .distinct()
                    .collect(Collectors.joining(","));
        }
    }

    private static boolean isClass(JarEntry entry) {
        return entry.getName().matches("(com|org)/.*\\.class");
    }

    private Bundle install(String name, Map<String, String> headers, Path... contents)
            throws IOException, BundleException {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.putValue("Manifest-Version", "1.0");
        attributes.putValue("Bundle-ManifestVersion", "2");
        attributes.putValue("Bundle-SymbolicName", "neighbour." + name);
        headers.forEach(attributes::putValue);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream out = new JarOutputStream(bytes, manifest)) {
            for (Path jar : contents) {
                try (JarFile file = new JarFile(jar.toFile())) {
                    for (JarEntry entry :
                            file.stream().filter(NeighboursIT::isClass).toList()) {
                        out.putNextEntry(new JarEntry(entry.getName()));
                        file.getInputStream(entry).transferTo(out);
                    }
                }
            }
        }
        return context.installBundle(name, new ByteArrayInputStream(bytes.toByteArray()));
    }
}

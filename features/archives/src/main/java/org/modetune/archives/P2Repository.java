package org.modetune.archives;

import aQute.bnd.build.Run;
import aQute.bnd.build.Workspace;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.osgi.Resource;
import aQute.bnd.repository.fileset.FileSetRepository;
import aQute.p2.export.P2Exporter;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.modetune.archives.Bundles.Identity;
import org.modetune.distribution.Artifact;
import org.modetune.distribution.Feature;

/**
 * A p2 repository, written by bnd from a definition of each feature. The provided bundles stay out: a p2 feature fixes
 * the version of each of its bundles, and would put a second Declarative Services runtime beside Eclipse's.
 */
final class P2Repository {
    private P2Repository() {}

    static void write(List<Feature> features, String version, Path license, Path definitions, Path folder)
            throws Exception {
        Files.createDirectories(definitions);
        Files.copy(license, definitions.resolve("LICENSE"));
        List<String> files = new ArrayList<>();
        for (Feature feature : features) {
            String file = feature.name() + ".bndrun";
            store(define(feature, version), definitions.resolve(file));
            files.add(file);
        }
        Properties site = new Properties();
        site.setProperty("features", String.join(",", files));
        site.setProperty("Bundle-Vendor", "Modetune");
        Path siteFile = definitions.resolve("site.p2.bndrun");
        store(site, siteFile);

        List<File> jars = Bundles.alwaysInstalled(features).stream()
                .map(jar -> jar.file().toFile())
                .toList();
        try (Processor settings = new Processor();
                Workspace workspace = Workspace.createStandaloneWorkspace(settings, siteFile.toUri())) {
            workspace.setOffline(true);
            workspace.addBasicPlugin(new FileSetRepository("bundles", jars));
            try (Run run = Run.createRun(workspace, siteFile.toFile())) {
                export(run, folder);
            }
        }
    }

    private static void export(Run site, Path folder) throws Exception {
        Map.Entry<String, Resource> exported = new P2Exporter().export("p2", site, Map.of("name", "Modetune"));
        if (exported == null || !site.isOk()) {
            throw new IllegalStateException("bnd cannot write the p2 repository: " + site.getErrors());
        }
        try (Jar content = Jar.fromResource("p2", exported.getValue())) {
            content.setDoNotTouchManifest();
            content.writeFolder(folder.toFile());
        }
    }

    private static Properties define(Feature feature, String version) throws IOException {
        List<String> bundles = new ArrayList<>();
        for (Artifact jar : feature.bundles()) {
            Identity bundle = Bundles.identity(jar);
            bundles.add(bundle.symbolicName() + ";version='[%1$s,%1$s]'".formatted(bundle.version()));
        }
        List<String> required = feature.requires().stream()
                .map(name -> "feature;name=" + Bundles.identity(name, version).symbolicName())
                .toList();
        Identity identity = Bundles.identity(feature.name(), version);
        Properties definition = new Properties();
        definition.setProperty("Bundle-SymbolicName", identity.symbolicName());
        definition.setProperty("Bundle-Version", identity.version().toString());
        definition.setProperty("Bundle-Name", "Modetune " + feature.name());
        definition.setProperty("Bundle-Description", feature.description());
        definition.setProperty("Bundle-Category", "Modetune");
        definition.setProperty(
                "Bundle-License", "Apache-2.0;link='https://www.apache.org/licenses/LICENSE-2.0';file=LICENSE");
        definition.setProperty("Require-Capability", String.join(",", required));
        definition.setProperty("-runbundles", String.join(",", bundles));
        return definition;
    }

    /** bnd reads keys and values as {@link Properties} writes them. */
    private static void store(Properties properties, Path file) throws IOException {
        try (Writer writer = Files.newBufferedWriter(file)) {
            properties.store(writer, null);
        }
    }
}

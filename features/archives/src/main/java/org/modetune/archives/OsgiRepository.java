package org.modetune.archives;

import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.repository.XMLResourceGenerator;
import aQute.bnd.osgi.resource.CapReqBuilder;
import aQute.bnd.osgi.resource.ResourceBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.modetune.archives.Bundles.Identity;
import org.modetune.distribution.Artifact;
import org.modetune.distribution.Feature;
import org.modetune.distribution.Folders;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;

/**
 * A folder of bundles with an index, as in chapter 132 of the OSGi Compendium. An index knows no features, so each is
 * an empty bundle that requires the feature's bundles.
 */
final class OsgiRepository {
    private OsgiRepository() {}

    static void write(List<Feature> features, String version, Path folder) throws Exception {
        Path bundles = Files.createDirectories(folder.resolve("bundles"));
        for (Artifact jar : Bundles.of(features)) {
            Folders.copy(jar.file(), bundles.resolve(fileName(Bundles.identity(jar))));
        }
        for (Feature feature : features) {
            writeFeature(feature, version, bundles);
        }
        XMLResourceGenerator index = new XMLResourceGenerator().name("Modetune").indent(2);
        for (Path jar : Folders.files(bundles)) {
            index.resource(describe(jar));
        }
        index.save(folder.resolve("index.xml").toFile());
    }

    private static void writeFeature(Feature feature, String version, Path folder) throws IOException {
        List<String> requirements = new ArrayList<>();
        for (String name : feature.requires()) {
            requirements.add(requirement(Bundles.identity(name, version)));
        }
        for (Artifact jar : feature.bundles()) {
            requirements.add(requirement(Bundles.identity(jar)));
        }
        Identity identity = Bundles.identity(feature.name(), version);
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", identity.symbolicName());
        headers.putValue("Bundle-Version", identity.version().toString());
        headers.putValue("Bundle-Description", feature.description());
        headers.putValue("Bundle-License", "Apache-2.0");
        headers.putValue("Require-Bundle", String.join(",", requirements));
        try (OutputStream file = Files.newOutputStream(folder.resolve(fileName(identity)))) {
            new JarOutputStream(file, manifest).close();
        }
    }

    /** For Require-Bundle, since Felix's bundle repository cannot resolve a requirement on osgi.identity. */
    private static String requirement(Identity bundle) {
        return "%1$s;bundle-version=\"[%2$s,%2$s]\"".formatted(bundle.symbolicName(), bundle.version());
    }

    private static Resource describe(Path jar) throws Exception {
        ResourceBuilder whole = new ResourceBuilder();
        // Not addFile, which splits a multi-release jar into resources that only bnd's own resolver puts together.
        whole.addManifest(Domain.domain(jar.toFile()));
        whole.addContentCapability(
                URI.create("bundles/" + jar.getFileName()),
                Archives.sha256(jar),
                Files.size(jar),
                "application/vnd.osgi.bundle");
        Resource resource = whole.build();
        ResourceBuilder indexed = new ResourceBuilder();
        indexed.addCapabilities(resource.getCapabilities(null));
        indexed.addRequirements(resource.getRequirements(null).stream()
                .filter(requirement -> !isOptionalService(requirement))
                .map(OsgiRepository::byBundleName)
                .map(OsgiRepository::readableByFelix)
                .toList());
        return indexed.build();
    }

    /** Felix satisfies these too if it can, and would bring native code with the core. */
    private static boolean isOptionalService(Requirement requirement) {
        return requirement.getNamespace().equals("osgi.service")
                && "optional".equals(requirement.getDirectives().get("resolution"));
    }

    /** The REST whiteboard asks for Jersey's bundles by osgi.identity, which Felix cannot resolve. */
    private static Requirement byBundleName(Requirement requirement) {
        String filter = String.valueOf(requirement.getDirectives().get("filter"));
        if (!filter.matches("\\(osgi\\.identity=[^()]*\\)")) {
            return requirement;
        }
        return new CapReqBuilder("osgi.wiring.bundle")
                .addDirectives(requirement.getDirectives())
                .addDirective("filter", filter.replace("osgi.identity", "osgi.wiring.bundle"))
                .buildSyntheticRequirement();
    }

    /** Felix renames bundle-version to version in capabilities but not in filters, so a filter asks for either. */
    private static Requirement readableByFelix(Requirement requirement) {
        String filter = requirement.getDirectives().get("filter");
        if (filter == null || !requirement.getNamespace().equals("osgi.wiring.bundle")) {
            return requirement;
        }
        return CapReqBuilder.clone(requirement)
                .addDirective("filter", filter.replaceAll("\\(bundle-(version[^)]*)\\)", "(|$0($1))"))
                .buildSyntheticRequirement();
    }

    private static String fileName(Identity bundle) {
        return bundle.symbolicName() + "-" + bundle.version() + ".jar";
    }
}

package org.modetune.archives;

import aQute.lib.tag.Tag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import org.modetune.distribution.Artifact;
import org.modetune.distribution.Feature;
import org.modetune.distribution.Folders;

/** The content of a {@code .kar}: a Maven repository that holds the bundles and a features file. */
final class KarafArchive {
    /** Karaf always has a log. Offered this one, it installs it too, and messages could go to either. */
    private static final String SECOND_LOG = "org.apache.felix.log";

    private KarafArchive() {}

    /** Returns the features file. */
    static Path write(List<Feature> features, String version, Path folder) throws IOException {
        Path manifest = folder.resolve(JarFile.MANIFEST_NAME);
        Files.createDirectories(manifest.getParent());
        Files.writeString(manifest, "Manifest-Version: 1.0\r\n\r\n");
        for (Artifact jar : Bundles.of(features)) {
            Folders.copy(jar.file(), place(folder, jar.groupId(), jar.artifactId(), jar.version(), ".jar"));
        }

        Tag list = new Tag("features")
                .addAttribute("xmlns", "http://karaf.apache.org/xmlns/features/v1.4.0")
                .addAttribute("name", "modetune-" + version);
        features.forEach(feature -> describe(feature, version, list));
        Path file = place(folder, "org.modetune", "modetune", version, "-features.xml");
        Files.createDirectories(file.getParent());
        return Files.write(file, list.toBytes());
    }

    private static void describe(Feature feature, String version, Tag list) {
        // Deploying the archive installs the core, on which all else rests, and nothing more.
        Tag tag = new Tag(list, "feature")
                .addAttribute("name", "modetune-" + feature.name())
                .addAttribute("version", version)
                .addAttribute("description", feature.description())
                .addAttribute("install", feature.requires().isEmpty() ? "auto" : "manual");
        for (String name : feature.requires()) {
            new Tag(tag, "feature", "modetune-" + name).addAttribute("version", version);
        }
        for (Artifact jar : feature.artifacts()) {
            if (jar.artifactId().equals(SECOND_LOG)) {
                continue;
            }
            Tag bundle =
                    new Tag(tag, "bundle", "mvn:%s/%s/%s".formatted(jar.groupId(), jar.artifactId(), jar.version()));
            if (feature.provided().contains(jar)) {
                bundle.addAttribute("dependency", "true");
            }
        }
    }

    private static Path place(Path folder, String group, String artifact, String version, String ending) {
        return folder.resolve(
                Path.of("repository", group.replace('.', '/'), artifact, version, artifact + "-" + version + ending));
    }
}

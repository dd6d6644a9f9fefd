package org.modetune.archives;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.modetune.distribution.Artifact;
import org.modetune.distribution.Feature;
import org.modetune.distribution.FeatureList;
import org.modetune.distribution.Folders;

/** Writes every archive to {@code target/release}. Each is first put together in {@code target/staging}. */
public final class Release {
    private final Path root;
    private final Path staging;
    private final Path release;
    private final String version;

    private Release(Path root, Path target, String version) {
        this.root = root;
        this.staging = target.resolve("staging");
        this.release = target.resolve("release");
        this.version = version;
    }

    /** Takes the project's root, the build folder and the version. */
    public static void main(String[] arguments) throws Exception {
        new Release(Path.of(arguments[0]), Path.of(arguments[1]), arguments[2]).write();
    }

    private void write() throws Exception {
        Folders.delete(staging);
        Folders.delete(release);
        Files.createDirectories(release);
        Path distribution = root.resolve("features/distribution");
        List<Feature> all = FeatureList.read(distribution).all();
        List<Feature> published = all.stream().filter(Feature::isPublished).toList();
        String name = "modetune-" + version;

        Path repository = staging.resolve("repository");
        OsgiRepository.write(published, version, repository);
        pack(repository, Bundles.of(published), name + "-repository.zip", "");

        Path kar = staging.resolve("kar");
        Files.copy(KarafArchive.write(published, version, kar), release.resolve(name + "-features.xml"));
        pack(kar, Bundles.of(published), name + ".kar", "");

        Path p2 = staging.resolve("p2");
        P2Repository.write(published, version, root.resolve("LICENSE"), staging.resolve("p2-definitions"), p2);
        pack(p2, Bundles.alwaysInstalled(published), name + "-p2.zip", "");

        Path standAlone = staging.resolve("stand-alone");
        Folders.copy(distribution.resolve("target/modetune"), standAlone);
        for (String part : List.of("README.md", "docs", "samples")) {
            Folders.copy(root.resolve(part), standAlone.resolve(part));
        }
        pack(standAlone, Bundles.of(all), name + ".zip", name);

        Archives.writeChecksums(release);
    }

    private void pack(Path folder, List<Artifact> jars, String archive, String topFolder) throws IOException {
        Files.copy(root.resolve("LICENSE"), folder.resolve("LICENSE"));
        Licenses.write(jars, folder.resolve("licenses"));
        Archives.writeChecksums(folder);
        Archives.zip(folder, topFolder, release.resolve(archive));
    }
}

package org.modetune.distribution;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.modetune.distribution.Feature.Kind;

/** Lays out the stand-alone distribution in {@code target/modetune}. */
public final class Layout {
    private Layout() {}

    /** Takes the folder of the module that lists the features. */
    public static void main(String[] arguments) throws IOException {
        Path module = Path.of(arguments[0]);
        Path home = module.resolve("target/modetune");
        FeatureList features = FeatureList.read(module);

        // A bundle that has left the list must leave the folder too.
        Folders.delete(home);
        Folders.copy(module.resolve("src/main/bin"), home.resolve("bin"));
        Folders.copy(module.resolve("src/main/conf"), home.resolve("conf"));
        Stream.of("bin/modetune", "bin/prepare")
                .forEach(script -> home.resolve(script).toFile().setExecutable(true, false));
        copyJars(features, home);
    }

    static void copyJars(FeatureList features, Path home) throws IOException {
        Set<Artifact> classPath = new LinkedHashSet<>();
        Set<Artifact> started = new LinkedHashSet<>();
        for (Feature feature : features.all()) {
            if (feature.kind() != Kind.OPTIONAL) {
                (feature.kind() == Kind.CLASS_PATH ? classPath : started).addAll(features.closure(feature));
            }
        }
        copy(classPath, home.resolve("lib"));
        copy(started, home.resolve("bundles"));
        for (Feature feature : features.all()) {
            if (feature.kind() == Kind.OPTIONAL) {
                Set<Artifact> missing = features.closure(feature);
                missing.removeAll(started);
                copy(missing, home.resolve("optional").resolve(feature.name()));
            }
        }
    }

    private static void copy(Set<Artifact> jars, Path folder) throws IOException {
        for (Artifact jar : jars) {
            Folders.copy(jar.file(), folder.resolve(jar.artifactId() + ".jar"));
        }
    }
}

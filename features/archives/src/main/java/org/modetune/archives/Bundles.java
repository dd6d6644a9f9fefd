package org.modetune.archives;

import aQute.bnd.osgi.Domain;
import aQute.bnd.version.MavenVersion;
import java.io.IOException;
import java.util.List;
import org.modetune.distribution.Artifact;
import org.modetune.distribution.Feature;
import org.osgi.framework.Version;

/** The bundles of features, and the names and versions that OSGi knows them by. */
final class Bundles {
    private Bundles() {}

    record Identity(String symbolicName, Version version) {}

    static List<Artifact> of(List<Feature> features) {
        return features.stream()
                .flatMap(feature -> feature.artifacts().stream())
                .distinct()
                .toList();
    }

    static List<Artifact> alwaysInstalled(List<Feature> features) {
        return features.stream()
                .flatMap(feature -> feature.bundles().stream())
                .distinct()
                .toList();
    }

    static Identity identity(Artifact jar) throws IOException {
        Domain manifest = Domain.domain(jar.file().toFile());
        if (manifest == null || manifest.getBundleSymbolicName() == null) {
            throw new IllegalArgumentException(jar.file() + " is not a bundle: wrap it in target-platform");
        }
        return new Identity(
                manifest.getBundleSymbolicName().getKey(), Version.parseVersion(manifest.getBundleVersion()));
    }

    static Identity identity(String feature, String mavenVersion) {
        String version =
                MavenVersion.parseMavenString(mavenVersion).getOSGiVersion().toString();
        return new Identity("org.modetune.feature." + feature, Version.parseVersion(version));
    }
}

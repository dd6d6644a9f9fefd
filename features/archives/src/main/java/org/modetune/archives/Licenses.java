package org.modetune.archives;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.modetune.distribution.Artifact;

/**
 * Gathers the licences of all code in some jars. A third party's jar may carry its own. Any other code that is not
 * Modetune's must be described in {@code third-party.json}, by its path, whichever jar holds it.
 */
final class Licenses {
    private static final Pattern LEGAL =
            Pattern.compile("(?i)(META-INF/)?[^/]*(licen[cs]e|notice|about\\.html)[^/]*(?<!\\.class)");
    private static final Pattern CODE =
            Pattern.compile("(?!org/modetune/|.*module-info).*\\.(class|jar|dll|dylib|so[.\\d]*)");
    private static final ObjectMapper JSON = new ObjectMapper();

    /**
     * A work by others.
     *
     * @param files matches the paths of its code in a jar
     * @param licenses SPDX identifiers, all of which apply
     */
    record Work(String name, Pattern files, List<String> licenses, String notice, String source) {}

    private final List<Work> works;
    private final Path folder;
    private final StringBuilder summary = new StringBuilder("""
            Modetune is licensed under Apache-2.0. It comes with these works of others.
            Where a licence's text has a blank for the copyright notice, the notice below fills it.
            """);

    private Licenses(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        try (InputStream table = resource("third-party.json")) {
            works = List.of(JSON.readValue(table, Work[].class));
        }
    }

    /** Writes {@code THIRD-PARTY.txt} and the texts that it refers to. */
    static void write(List<Artifact> jars, Path folder) throws IOException {
        Licenses licenses = new Licenses(folder);
        for (Artifact jar : jars) {
            licenses.add(jar);
        }
        Files.writeString(folder.resolve("THIRD-PARTY.txt"), licenses.summary);
    }

    private void add(Artifact jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.file().toFile())) {
            List<String> names = zip.stream().map(ZipEntry::getName).toList();
            List<String> legal = names.stream().filter(LEGAL.asMatchPredicate()).toList();
            boolean speaksForItself = !legal.isEmpty() && !jar.groupId().equals("org.modetune");
            Set<Work> embedded = speaksForItself ? Set.of() : worksIn(jar, names);
            if (!legal.isEmpty() || !embedded.isEmpty()) {
                summary.append("\n" + jar.groupId() + ":" + jar.artifactId() + ":" + jar.version() + "\n");
            }
            for (String name : legal) {
                String copy = jar.artifactId() + "/" + name.substring(name.indexOf('/') + 1);
                Files.createDirectories(folder.resolve(jar.artifactId()));
                try (InputStream text = zip.getInputStream(zip.getEntry(name))) {
                    Files.write(folder.resolve(copy), text.readAllBytes());
                }
                summary.append("  See " + copy + "\n");
            }
            for (Work work : embedded) {
                describe(work);
            }
        }
    }

    private Set<Work> worksIn(Artifact jar, List<String> names) {
        Set<Work> found = new LinkedHashSet<>();
        for (String name : names.stream().filter(CODE.asMatchPredicate()).toList()) {
            List<Work> owners = works.stream()
                    .filter(work -> work.files().matcher(name).matches())
                    .toList();
            if (owners.isEmpty()) {
                throw new IllegalArgumentException(jar.artifactId() + " holds " + name
                        + ", whose licence is unknown: add it to third-party.json in features/archives");
            }
            found.addAll(owners);
        }
        return found;
    }

    private void describe(Work work) throws IOException {
        summary.append("  " + work.name() + "\n    " + work.notice() + "\n    Source: " + work.source() + "\n");
        for (String id : work.licenses()) {
            try (InputStream spdx = resource("/resources/stdlicenses/" + id + ".json")) {
                JsonNode license = JSON.readTree(spdx);
                JsonNode text = license.required(license.has("licenseText") ? "licenseText" : "licenseExceptionText");
                Files.writeString(folder.resolve(id + ".txt"), text.asText());
            }
            summary.append("    See " + id + ".txt\n");
        }
    }

    private static InputStream resource(String name) throws IOException {
        InputStream stream = Licenses.class.getResourceAsStream(name);
        if (stream == null) {
            throw new IOException("there is no " + name + " on the class path");
        }
        return stream;
    }
}

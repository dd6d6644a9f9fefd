package org.modetune.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads the sources of all bundles, so that it does not matter which of them have been built. */
class PackageCirclesTest {
    private static final Path BUNDLES = Path.of("..");
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?(org\\.modetune[a-z\\d.]*)\\.[A-Z]");

    @Test
    void noPackageDependsOnItselfThroughOthers() throws IOException {
        Map<String, Set<String>> imports = imports();
        assertTrue(imports.get("org.modetune.cli").contains("org.modetune.job"), "the sources were not found");

        for (String start : imports.keySet()) {
            assertEquals(List.of(), wayBack(List.of(start), imports, new HashSet<>()));
        }
    }

    /** Extends a chain of imports until it returns to its start, or gives an empty one. */
    private static List<String> wayBack(List<String> chain, Map<String, Set<String>> imports, Set<String> visited) {
        for (String next : imports.getOrDefault(chain.get(chain.size() - 1), Set.of())) {
            if (visited.add(next)) {
                List<String> longer =
                        Stream.concat(chain.stream(), Stream.of(next)).toList();
                List<String> circle = next.equals(chain.get(0)) ? longer : wayBack(longer, imports, visited);
                if (!circle.isEmpty()) {
                    return circle;
                }
            }
        }
        return List.of();
    }

    private static Map<String, Set<String>> imports() throws IOException {
        Map<String, Set<String>> imports = new TreeMap<>();
        for (Path source : sources()) {
            String text = Files.readString(source);
            String own =
                    PACKAGE.matcher(text).results().findFirst().orElseThrow().group(1);
            IMPORT.matcher(text)
                    .results()
                    .map(match -> match.group(1))
                    .filter(other -> !other.equals(own))
                    .forEach(imports.computeIfAbsent(own, unused -> new TreeSet<>())::add);
        }
        return imports;
    }

    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        try (Stream<Path> bundles = Files.list(BUNDLES)) {
            for (Path root : bundles.map(bundle -> bundle.resolve("src/main/java"))
                    .filter(Files::isDirectory)
                    .toList()) {
                try (Stream<Path> files = Files.walk(root)) {
                    files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
                }
            }
        }
        return sources;
    }
}

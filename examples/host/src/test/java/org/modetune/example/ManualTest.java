package org.modetune.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the example to what docs/embedding.md says of it. */
class ManualTest {
    private static final Pattern CODE = Pattern.compile("(?s)```(?:java|yaml|xml)\n(.*?)```");

    private static List<String> textsIn(String folder) throws IOException {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> paths = Files.walk(Path.of(folder))) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                texts.add(Files.readString(file));
            }
        }
        return texts;
    }

    private static String unindented(String text) {
        return text.lines().map(String::strip).collect(Collectors.joining("\n"));
    }

    @Test
    void theCodeThatTheManualQuotesIsTheSource() throws IOException {
        List<String> sources = new ArrayList<>(textsIn("src"));
        sources.addAll(textsIn("job.yaml"));
        // That section quotes examples/plain, which has a test of its own.
        String manual = Files.readString(Path.of("../../docs/embedding.md"))
                .replaceFirst("(?s)\n## Without OSGi\n.*?(?=\n## |\\z)", "");
        List<String> quoted = CODE.matcher(unindented(manual))
                .results()
                .map(block -> block.group(1).strip())
                .toList();

        assertTrue(quoted.size() >= 3, "the host, its job and the caller are quoted");
        for (String block : quoted) {
            assertTrue(sources.stream().anyMatch(source -> unindented(source).contains(block)), block);
        }
    }

    @Test
    void theWholeBundleIsUnderAHundredLines() throws IOException {
        long lines = textsIn("src/main").stream().flatMap(String::lines).count();
        assertTrue(lines < 100, lines + " lines");
    }

    @Test
    void theBundleImportsNothingButTheApi() throws IOException {
        try (InputStream in = Files.newInputStream(Path.of("target/classes/META-INF/MANIFEST.MF"))) {
            Attributes headers = new Manifest(in).getMainAttributes();
            assertEquals(
                    "org.modetune.api,org.modetune.api.host",
                    headers.getValue("Import-Package").replaceAll(";version=\"[^\"]*\"", ""));
            assertNull(headers.getValue("Require-Bundle"));
        }
    }
}

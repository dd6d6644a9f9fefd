package org.modetune.example.plain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the example to what docs/embedding.md says of it. */
class ManualTest {
    private static String unindented(String file) throws IOException {
        return Files.readAllLines(Path.of(file)).stream().map(String::strip).collect(Collectors.joining("\n"));
    }

    @Test
    void theCodeThatTheManualQuotesIsTheSource() throws IOException {
        String section = unindented("../../docs/embedding.md")
                .split("\n## Without OSGi\n", 2)[1]
                .split("\n## ", 2)[0];
        List<String> quoted = Pattern.compile("(?s)```(?:java|xml)\n(.*?)```")
                .matcher(section)
                .results()
                .map(block -> block.group(1).strip())
                .toList();

        assertEquals(2, quoted.size(), "the dependencies and the class are quoted");
        assertTrue(unindented("pom.xml").contains(quoted.get(0)), quoted.get(0));
        assertTrue(
                unindented("src/main/java/org/modetune/example/plain/Monitoring.java")
                        .contains(quoted.get(1)),
                quoted.get(1));
    }
}

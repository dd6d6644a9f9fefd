package org.modetune.rest.document;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.formats.Documents;

class JobDocumentTest {
    @TempDir
    Path folder;

    private JobDocument read(String text) throws IOException {
        return JobDocument.of(Documents.read(Files.writeString(folder.resolve("job.yaml"), text)));
    }

    @Test
    void anyNameIsReadBackAsItWasWritten() throws IOException {
        List<String> pieces = List.of(
                "a", "1.10", "-", ".", " ", ": ", "#", ",", "\"", "'", "\\", "\\/", "\n", "\t", "{", "]", "&", "*", "!",
                "~", "null", "é", "\u00A0", "\u2028", "\uFFFF", "\0", "🌉", "---");
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            String name = random.ints(1 + random.nextInt(3), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            ObjectNode job = JsonNodeFactory.instance.objectNode();
            job.putArray("parameters").addObject().put("name", name);
            job.putArray("tests")
                    .addObject()
                    .put("modes", name)
                    .putObject("forbid")
                    .putArray(name)
                    .add(name);
            job.putObject("test").put("name", name).putArray("sensors");

            assertEquals(job, read(JobDocument.of(job).text()).tree());
        }
    }

    @Test
    void aTestGetsItsModelsKeysAndTheDefinitionsOfTheParametersThatItUpdatesOrFixes() throws IOException {
        JobDocument owner = read("""
                model: {stiffness: K.mtx, mass: M.mtx}
                parameters:
                  - {name: k, stiffness: k.mtx, bounds: [-1, 1]}
                  - {name: m, mass: m.mtx, bounds: [-1, 1]}
                  - {name: unused, mass: u.mtx, bounds: [-1, 1]}
                """);
        JobDocument test = read("{parameters: [{name: k, limits: [1, 2]}], test: {modes: b.csv, fixed: {m: 3}}}");

        assertEquals("""
                model:
                  stiffness: K.mtx
                  mass: M.mtx
                parameters:
                  - {name: k, limits: [1, 2], stiffness: k.mtx}
                  - {name: m, mass: m.mtx}
                test:
                  modes: b.csv
                  fixed: {m: 3}
                """, test.withModelOf(owner).text());
    }
}

package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.modetune.testing.Texts.assertContains;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.modetune.testing.Checkout;
import org.modetune.testing.Commands;
import org.modetune.testing.Program;

/** One finished run of the built distribution. */
record Run(int status, String out, String err) {
    static final ObjectMapper JSON = new ObjectMapper();

    /** Runs a process of its own in a folder. Where the process is not what is tested, {@link InResident} is faster. */
    static Run in(Path folder, Object... arguments) throws IOException {
        return withOptions("", folder, arguments);
    }

    /** Runs likewise, with more options for the JVM. */
    static Run withOptions(String options, Path folder, Object... arguments) throws IOException {
        return withInput("", options, folder, arguments);
    }

    /** Runs likewise, with text on standard input. */
    static Run withInput(String input, String options, Path folder, Object... arguments) throws IOException {
        return of(Commands.modetune(Checkout.HOME, options, folder, arguments), input);
    }

    static Run of(ProcessBuilder command, String input) throws IOException {
        try (Program program = new Program(command)) {
            program.endInput(input);
            return new Run(program.status(), program.output(), program.errors());
        }
    }

    static double[] column(JsonNode rows, String key) {
        return rows.valueStream()
                .mapToDouble(row -> row.required(key).asDouble())
                .toArray();
    }

    static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    JsonNode json() throws IOException {
        assertEquals(0, status, err);
        return JSON.readTree(out);
    }

    void assertRefused(String... parts) {
        assertEquals(2, status, err);
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
        assertContains(err, parts);
    }
}

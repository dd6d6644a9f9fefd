package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One finished run of the built distribution. */
record Run(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("modetune.root"));
    static final ObjectMapper JSON = new ObjectMapper();

    /** Runs in a folder, under a locale that writes decimal commas and has a dotless i. */
    static Run in(Path folder, Object... arguments) throws IOException, InterruptedException {
        return withOptions("", folder, arguments);
    }

    /** Runs likewise, with more options for the JVM. */
    static Run withOptions(String options, Path folder, Object... arguments) throws IOException, InterruptedException {
        return withInput("", options, folder, arguments);
    }

    /** Runs likewise, with text on standard input. */
    static Run withInput(String input, String options, Path folder, Object... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(ROOT.resolve("features/distribution/target/modetune/bin/modetune")
                .toString());
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        Path out = Files.createTempFile("modetune", ".out");
        Path err = Files.createTempFile("modetune", ".err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("MODETUNE_OPTS", "-Duser.language=tr -Duser.country=TR " + options);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process process = builder.start();
        try {
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.getBytes(StandardCharsets.UTF_8));
            }
            assertTrue(process.waitFor(3, TimeUnit.MINUTES), "the command hangs");
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** Returns a file of the reference data, or skips the test. */
    static Path reference(String name) {
        Path folder = Path.of(System.getProperty("modetune.reference"));
        assumeTrue(Files.isDirectory(folder), "no reference data in " + folder);
        return folder.resolve(name);
    }

    /** Skips the test unless CalculiX is installed. */
    static void needsCcx() throws IOException, InterruptedException {
        assumeTrue(
                new ProcessBuilder("sh", "-c", "command -v ccx >/dev/null")
                                .start()
                                .waitFor()
                        == 0,
                "ccx is not on PATH");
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
        for (String part : parts) {
            assertTrue(err.contains(part), () -> "no \"" + part + "\" in " + err);
        }
    }
}

package org.modetune.test.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A running program. Closing ends it and what it has started. */
final class Program implements AutoCloseable {
    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    /** Only there to end a hang. */
    private static final Duration PATIENCE = Duration.ofMinutes(8);

    private final Path log = Files.createTempFile("modetune", ".log");
    private final Process process;

    Program(ProcessBuilder command) throws IOException {
        process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    }

    static ProcessBuilder command(Path folder, Object... words) {
        ProcessBuilder command = new ProcessBuilder(
                        Arrays.stream(words).map(Object::toString).toArray(String[]::new))
                .directory(folder.toFile());
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // A hook's variables would point git at the checkout under test.
        command.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        return command;
    }

    /** Runs a program that must succeed, and returns what it printed. */
    static String run(ProcessBuilder command) throws IOException, InterruptedException {
        try (Program program = new Program(command)) {
            assertEquals(0, program.status(), program::output);
            return program.output();
        }
    }

    int status() throws InterruptedException {
        assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), this::output);
        return process.exitValue();
    }

    void type(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    /** Waits for a state that the program must reach while it runs. */
    void await(BooleanSupplier state) throws InterruptedException {
        Instant end = Instant.now().plus(Duration.ofSeconds(60));
        while (!state.getAsBoolean()) {
            assertTrue(
                    !process.waitFor(50, TimeUnit.MILLISECONDS) && Instant.now().isBefore(end), this::output);
        }
    }

    String output() {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
        Files.delete(log);
    }
}

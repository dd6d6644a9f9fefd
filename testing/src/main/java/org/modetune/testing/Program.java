package org.modetune.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A running process. Closing ends it and what it has started. */
public final class Program implements AutoCloseable {
    /** Only there to end a hang. */
    private static final Duration PATIENCE = Duration.ofMinutes(8);

    private static final long POLL_MILLIS = 10;

    private final Path out = Files.createTempFile("modetune", ".out");
    private final Path err = Files.createTempFile("modetune", ".err");
    private final Process process;

    public Program(ProcessBuilder command) throws IOException {
        process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    }

    /** Runs a program that must succeed, and returns its standard output. */
    public static String run(ProcessBuilder command) throws IOException {
        try (Program program = new Program(command)) {
            assertEquals(0, program.status(), program::toString);
            return program.output();
        }
    }

    /** Writes a line to its standard input. */
    public void type(String line) throws IOException {
        OutputStream input = process.getOutputStream();
        input.write((line + "\n").getBytes(StandardCharsets.UTF_8));
        input.flush();
    }

    /** Writes the last of its standard input. */
    public void endInput(String text) throws IOException {
        try (OutputStream input = process.getOutputStream()) {
            input.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Waits for a state that the program must reach while it runs. */
    public void await(BooleanSupplier state) throws InterruptedException {
        Instant end = Instant.now().plus(PATIENCE);
        while (!state.getAsBoolean()) {
            boolean ended = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
            assertTrue(!ended && Instant.now().isBefore(end), this::toString);
        }
    }

    /** Waits for its end, and returns its exit status. */
    public int status() {
        process.onExit()
                .completeOnTimeout(process, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
        assertFalse(process.isAlive(), () -> "the program hangs: " + this);
        return process.exitValue();
    }

    /** Stops it as {@code kill} does, and returns its exit status. */
    public int stop() {
        process.destroy();
        return status();
    }

    /** Stops it as {@code kill -9} does. */
    public void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    /** Returns its standard output so far. */
    public String output() {
        return read(out);
    }

    /** Returns its standard error so far. */
    public String errors() {
        return read(err);
    }

    /** Unlike {@link Files#readString}, this takes a character that is half written. */
    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns all that it has printed. */
    @Override
    public String toString() {
        return output() + errors();
    }

    @Override
    public void close() throws IOException {
        kill();
        Files.delete(out);
        Files.delete(err);
    }
}

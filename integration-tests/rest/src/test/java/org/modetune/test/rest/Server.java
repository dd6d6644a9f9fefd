package org.modetune.test.rest;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process of {@code modetune serve} from the built distribution, on a free port. */
final class Server implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("modetune.root"));
    static final Path HOME = ROOT.resolve("features/distribution/target/modetune");
    static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Path out = Files.createTempFile("modetune", ".out");
    private final Path err = Files.createTempFile("modetune", ".err");
    private final Process process;

    private Server(List<String> arguments) throws IOException {
        process = command(arguments)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
    }

    /** Starts a server that keeps its runs in {@code data}, and waits until it answers. */
    static Server start(Path data, String... options) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of("serve", "--port", "0", "--data", data.toString()));
        arguments.addAll(List.of(options));
        Server server = new Server(arguments);
        Instant end = Instant.now().plus(PATIENCE);
        while (!Files.readString(server.out).matches("(?s).*Token: \\S+\\R")) {
            if (!server.process.isAlive() || Instant.now().isAfter(end)) {
                String errors = server.errors();
                server.close();
                throw new AssertionError("the server did not start: " + errors);
            }
            Thread.sleep(50);
        }
        return server;
    }

    /** Runs any command that ends by itself, and returns all that it printed. */
    static String run(int status, Object... arguments) throws IOException, InterruptedException {
        try (Server command =
                new Server(Stream.of(arguments).map(Object::toString).toList())) {
            assertEquals(status, command.awaitExit(), command.errors());
            return command.output() + command.errors();
        }
    }

    /** Under a locale that writes decimal commas and has a dotless i. */
    private static ProcessBuilder command(List<String> arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of(HOME.resolve("bin/modetune").toString()), arguments.stream())
                        .toList());
        builder.environment().put("MODETUNE_OPTS", "-Duser.language=tr -Duser.country=TR");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "MODETUNE_TOKEN"));
        return builder;
    }

    /** Returns the page's address. */
    URI address() {
        return URI.create(printed("Page:"));
    }

    URI api() {
        return URI.create(printed("API:"));
    }

    String token() {
        return printed("Token:");
    }

    Client client() {
        return new Client(api(), token());
    }

    String output() {
        return read(out);
    }

    String errors() {
        return read(err);
    }

    private String printed(String label) {
        return output().lines()
                .filter(line -> line.startsWith(label))
                .findFirst()
                .orElseThrow()
                .substring(label.length())
                .strip();
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Stops it as Ctrl-C does, and returns its exit status. */
    int stop() {
        process.destroy();
        return awaitExit();
    }

    /** Stops it as {@code kill -9} does. */
    void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    private int awaitExit() {
        return process.onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    @Override
    public void close() throws IOException {
        try {
            stop();
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }
}

package org.modetune.test.rest;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.modetune.client.model.Result;
import org.modetune.testing.Checkout;
import org.modetune.testing.Commands;
import org.modetune.testing.Program;

/** A process of {@code modetune serve} from the built distribution, on a free port. */
final class Server implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Program program;

    private Server(Program program) {
        this.program = program;
    }

    /** Starts a server that keeps its runs in {@code data}, and waits until it answers. */
    static Server start(Path data, String... options) throws IOException, InterruptedException {
        return startOn(0, data, options);
    }

    static Server startOn(int port, Path data, String... options) throws IOException, InterruptedException {
        ProcessBuilder command = command("serve", "--port", port, "--data", data);
        command.command().addAll(List.of(options));
        Program program = new Program(command);
        try {
            program.await(() -> program.output().matches("(?s).*Token: \\S+\\R"));
        } catch (AssertionError | InterruptedException e) {
            program.close();
            throw e;
        }
        return new Server(program);
    }

    /** Runs any command that ends by itself, and returns all that it printed. */
    static String run(int status, Object... arguments) throws IOException {
        try (Program program = new Program(command(arguments))) {
            assertEquals(status, program.status(), program::errors);
            return program.toString();
        }
    }

    private static ProcessBuilder command(Object... arguments) {
        return Commands.modetune(Checkout.HOME, "", Checkout.ROOT, arguments);
    }

    /** Returns what {@code update} gives for a job file, without its time and its warnings, which name paths. */
    static Result updated(Path job) throws IOException {
        Path json = job.resolveSibling("result.json");
        run(0, "update", job, "--json", json);
        return Client.JSON.readValue(json.toFile(), Result.class).seconds(0.0).warnings(List.of());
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
        return program.output();
    }

    String errors() {
        return program.errors();
    }

    private String printed(String label) {
        return output().lines()
                .filter(line -> line.startsWith(label))
                .findFirst()
                .orElseThrow()
                .substring(label.length())
                .strip();
    }

    /** Stops it as Ctrl-C does, and returns its exit status. */
    int stop() {
        return program.stop();
    }

    /** Stops it as {@code kill -9} does. */
    void kill() {
        program.kill();
    }

    @Override
    public void close() throws IOException {
        try (program) {
            stop();
        }
    }
}

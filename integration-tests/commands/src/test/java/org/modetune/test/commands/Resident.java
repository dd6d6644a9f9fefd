package org.modetune.test.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.modetune.testing.Checkout;
import org.modetune.testing.Commands;
import org.modetune.testing.Installed;
import org.modetune.testing.Program;
import org.modetune.testing.Trees;

/** One process of the built distribution that runs many commands, each of which would take a second or two to start. */
final class Resident implements AutoCloseable {
    private final Path scratch = Files.createTempDirectory("modetune").toRealPath();
    private final Path folder = Files.createDirectory(scratch.resolve("work"));
    private final Path status = scratch.resolve("status");
    private final Program program;

    /** Starts a {@link CommandLoop} as {@code bin/modetune} starts the launcher. */
    Resident() throws IOException {
        ProcessBuilder java = Commands.in(folder, Installed.JAVA, "@" + Checkout.HOME.resolve("conf/jvm.options"));
        java.command().addAll(Commands.TURKISH);
        java.command()
                .addAll(List.of("-Dmodetune.home=" + Checkout.HOME, "-cp", System.getProperty("java.class.path")));
        java.command().addAll(List.of(CommandLoop.class.getName(), status.toString()));
        java.environment().put("LC_ALL", "C.UTF-8");
        java.environment().put("OPENBLAS_NUM_THREADS", "1");
        program = new Program(java);
    }

    /** Returns its working folder, with nothing in it. A JVM cannot change to another. */
    Path emptyFolder() throws IOException {
        Trees.empty(folder);
        return folder;
    }

    Run run(Object... arguments) throws IOException, InterruptedException {
        int out = program.output().length();
        int err = program.errors().length();
        Files.deleteIfExists(status);
        program.type(Arrays.stream(arguments).map(Object::toString).collect(Collectors.joining(CommandLoop.SEPARATOR)));
        program.await(() -> Files.exists(status));
        return new Run(
                Integer.parseInt(Files.readString(status)),
                program.output().substring(out),
                program.errors().substring(err));
    }

    @Override
    public void close() throws IOException {
        try (program) {
            program.endInput("");
            program.status();
        }
        Trees.empty(scratch);
        Files.delete(scratch);
    }
}

package org.modetune.cli;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(name = "shell", description = "Open the Gogo shell on the samples. Commands may also be piped in.")
final class ShellCommand implements Callable<Integer> {
    static final String FEATURE = "shell";

    private final OptionalFeatures features;
    private final Path samples;
    private final Terminal terminal;

    ShellCommand(OptionalFeatures features, Path home, Terminal terminal) {
        this.features = features;
        // A checkout builds the distribution in features/distribution/target/modetune, and keeps its samples.
        this.samples = (home.endsWith("features/distribution/target/modetune") ? home.resolve("../../../..") : home)
                .normalize()
                .resolve("samples");
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        // Gogo's own console would prompt into a pipe, skip a last line without an end, and report no failure.
        System.setProperty("gosh.args", "--nointeractive");
        features.start(FEATURE);
        BufferedReader input = new BufferedReader(
                new InputStreamReader(new FileInputStream(FileDescriptor.in), StandardCharsets.UTF_8));
        try (GogoConsole console = new GogoConsole(features, terminal)) {
            sampleJobs().forEach(console::open);
            return console.run(input, Terminal.hasKeyboard());
        }
    }

    private List<Path> sampleJobs() throws IOException {
        if (!Files.isDirectory(samples)) {
            terminal.warn("there are no samples in " + samples);
            return List.of();
        }
        try (Stream<Path> folders = Files.list(samples)) {
            return folders.map(folder -> folder.resolve("job.yaml"))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        }
    }
}

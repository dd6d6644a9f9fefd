package org.modetune.cli;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "shell", description = "Open the Gogo shell on the samples. Commands may also be piped in.")
final class ShellCommand implements Callable<Integer> {
    static final String FEATURE = "shell";

    private final OptionalFeatures features;
    private final Samples samples;
    private final Terminal terminal;

    ShellCommand(OptionalFeatures features, Samples samples, Terminal terminal) {
        this.features = features;
        this.samples = samples;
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
            samples.jobs(terminal).forEach(console::open);
            return console.run(input, Terminal.hasKeyboard());
        }
    }
}

package org.modetune.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modetune.formats.TextFiles;
import picocli.CommandLine.Option;

/** The {@code --json} option: where a command's result goes, and in which form. */
final class Output {
    private static final Path STANDARD_OUTPUT = Path.of("-");

    @Option(
            names = "--json",
            paramLabel = "FILE",
            description = "Write the result as JSON too. With -, print it in place of the table.")
    private @Nullable Path file;

    /** Refuses a file that cannot take the result, before time is spent on computing it. */
    void check(List<Path> inputs) throws IOException {
        claim(new Destinations(inputs));
    }

    /** Does the same for a command that writes other files too. */
    void claim(Destinations destinations) throws IOException {
        if (!STANDARD_OUTPUT.equals(file)) {
            destinations.claim("--json", file);
        }
    }

    void emit(Terminal terminal, Supplier<String> table, Supplier<String> json) {
        boolean jsonOnly = STANDARD_OUTPUT.equals(file);
        terminal.out().print(jsonOnly ? json.get() : table.get());
        terminal.out().flush();
        if (file != null && !jsonOnly) {
            TextFiles.write(file, json.get());
        }
    }
}

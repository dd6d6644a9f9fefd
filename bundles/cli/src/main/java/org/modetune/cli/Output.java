package org.modetune.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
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
        if (file == null || file.equals(STANDARD_OUTPUT)) {
            return;
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder; give --json a file name");
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(file + ": the folder " + folder + " does not exist");
        }
        if (!Files.exists(file)) {
            return;
        }
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": this is not a regular file; --json - writes to standard output");
        }
        for (Path input : inputs) {
            if (Files.isSameFile(file, input)) {
                throw new InputException(file + ": this is an input; give --json another name");
            }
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

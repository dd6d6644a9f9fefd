package org.modetune.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.formats.TextFiles;
import org.modetune.job.Job;
import org.modetune.report.InputFile;
import org.modetune.report.Report;
import picocli.CommandLine.Option;

/** The {@code --report} option. */
final class ReportFile {
    @Option(names = "--report", paramLabel = "FILE", description = "Write a report, as one HTML file.")
    private @Nullable Path file;

    private final List<InputFile> inputs = new ArrayList<>();

    /** Claims the file, and takes the checksums before the update gives anyone time to edit the inputs. */
    void prepare(Path jobFile, Job job, Destinations destinations) throws IOException {
        if (file != null) {
            destinations.claim("--report", file);
            Path folder = jobFile.toAbsolutePath().resolve("..").normalize();
            for (Path input : job.inputs()) {
                Path whole = input.toAbsolutePath().normalize();
                boolean reachable = Objects.equals(whole.getRoot(), folder.getRoot());
                inputs.add(InputFile.read(input, (reachable ? folder.relativize(whole) : whole).toString()));
            }
        }
    }

    void write(Path jobFile, Job job, UpdateRequest request, UpdateResult result) {
        if (file != null) {
            write(
                    jobFile,
                    (name, files) -> Report.of(name, job.model(), request, result)
                            .withInputs(files)
                            .withWarnings(Stream.concat(job.testWarnings().stream(), job.unusedKeys().stream())
                                    .toList())
                            .toHtml());
        }
    }

    /** Writes any report, given what makes it from the job's name and its files. */
    void write(Path jobFile, BiFunction<String, List<InputFile>, String> html) {
        if (file != null) {
            Path whole = jobFile.toAbsolutePath().normalize();
            String name = whole.subpath(Math.max(0, whole.getNameCount() - 2), whole.getNameCount())
                    .toString();
            TextFiles.write(file, html.apply(name, inputs));
        }
    }
}

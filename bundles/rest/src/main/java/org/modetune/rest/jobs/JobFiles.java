package org.modetune.rest.jobs;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modetune.api.InputException;
import org.modetune.formats.Documents;
import org.modetune.formats.TextFiles;
import org.modetune.job.Job;
import org.modetune.job.JobReader;
import org.modetune.report.InputFile;
import org.modetune.rest.document.JobDocument;
import org.modetune.rest.store.FileNames;

/**
 * A job, and what was noted of its files when it was read.
 *
 * @param text that of the job file
 * @param problem why its tests do not fit its model, in which case {@code job} has none
 * @param reader the one that read it
 */
public record JobFiles(
        Job job,
        JobDocument document,
        String text,
        List<InputFile> inputs,
        Optional<String> problem,
        JobReader reader) {
    private static final int MAX_MEBIBYTES = 64;

    /** Notes a job that was read from its own file, as it stands. */
    static JobFiles of(Job job, Path folder, JobReader reader) throws IOException {
        Path file = job.inputs().get(0);
        return new JobFiles(
                job,
                JobDocument.of(Documents.read(file)),
                textOf(file),
                inputsOf(job, folder),
                Optional.empty(),
                reader);
    }

    static String textOf(Path file) {
        return TextFiles.read(file, MAX_MEBIBYTES);
    }

    static List<InputFile> inputsOf(Job job, Path folder) throws IOException {
        List<InputFile> inputs = new ArrayList<>();
        for (Path file : job.inputs()) {
            inputs.add(InputFile.read(file, FileNames.of(file, folder)));
        }
        return List.copyOf(inputs);
    }

    Path file() {
        return job.inputs().get(0);
    }

    /** Returns these files, unless the tests do not fit the model. */
    public JobFiles fitting() {
        if (problem.isPresent()) {
            throw new InputException(problem.get());
        }
        return this;
    }

    /** Returns what differs whenever the job file's text does. */
    String version() {
        return InputFile.of(text.getBytes(StandardCharsets.UTF_8), "").sha256();
    }

    /** Returns the files that the job names, by their paths from the job file. */
    Map<String, Path> besideJob() {
        Map<String, Path> files = new LinkedHashMap<>();
        job.inputs().stream().skip(1).forEach(input -> files.put(seenFromJob(input), input));
        return files;
    }

    String seenFromJob(Path other) {
        return file().resolveSibling("")
                .relativize(other.normalize())
                .toString()
                .replace(File.separatorChar, '/');
    }
}

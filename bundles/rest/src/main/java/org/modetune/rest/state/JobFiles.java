package org.modetune.rest.state;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modetune.formats.Documents;
import org.modetune.formats.Node;
import org.modetune.job.Job;
import org.modetune.report.InputFile;

/**
 * A job, and what was noted of its files when it was read.
 *
 * @param document the job file
 * @param draft its text, if the server wrote it
 */
record JobFiles(Job job, Node document, List<InputFile> inputs, Optional<String> draft) {
    static JobFiles of(Job job, Path folder, Optional<String> draft) throws IOException {
        List<InputFile> inputs = new ArrayList<>();
        for (Path file : job.inputs()) {
            inputs.add(InputFile.read(file, FileNames.of(file, folder)));
        }
        return new JobFiles(job, Documents.read(job.inputs().get(0)), List.copyOf(inputs), draft);
    }

    /** Returns the files that the job names, by their paths from the job file. */
    Map<String, Path> besideJob() {
        Path folder = job.inputs().get(0).resolveSibling("");
        Map<String, Path> files = new LinkedHashMap<>();
        job.inputs().stream()
                .skip(1)
                .forEach(file -> files.put(
                        folder.relativize(file.normalize()).toString().replace(File.separatorChar, '/'), file));
        return files;
    }
}

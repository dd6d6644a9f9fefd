package org.modetune.rest.jobs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.modetune.formats.Documents;
import org.modetune.formats.TextFiles;
import org.modetune.job.FileJob;
import org.modetune.rest.document.JobDocument;
import org.modetune.rest.store.DataFolder;
import org.modetune.rest.store.FileNames;
import org.modetune.rest.store.Json;
import org.modetune.rest.store.Upload;

/**
 * An uploaded model with its present values, and the files that its job read, as a zip archive.
 *
 * @param edited the job file, if it has been edited. Its bounds are then meant around the present values, and so must
 *     not be restated as those of the files would be
 */
record ModelArchive(FileJob job, Upload upload, Optional<JobDocument> edited) {
    /**
     * Returns the archive, which is deleted when it is closed.
     *
     * @param tested the job whose test gave the model its values, unless that job has been closed
     */
    InputStream open(DataFolder data, Optional<JobFiles> tested) throws IOException {
        Path archive = data.newScratch();
        try {
            write(archive, tested);
            return Files.newInputStream(archive, StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(archive);
            throw new IOException("cannot pack a model: " + e.getMessage(), e);
        }
    }

    /** The new job lies above the uploaded files, so that its paths to the test hold in the archive too. */
    private void write(Path archive, Optional<JobFiles> tested) throws IOException {
        Path home = upload.home();
        List<Path> written = job.outputs(home);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            // A server that was killed here has left some of them.
            deleteAll(written);
            Path newJob = job.write(home);
            edited.map(JobDocument.of(Documents.read(newJob))::withBoundsOf)
                    .ifPresent(meant -> TextFiles.write(newJob, meant.text()));
            Map<String, Path> entries = new LinkedHashMap<>();
            Stream.concat(written.stream(), job.inputs().stream())
                    .map(Path::normalize)
                    .forEach(file -> entries.put(FileNames.of(file, home), file));
            if (tested.filter(files -> files.job().inputs().equals(job.inputs()))
                    .isEmpty()) {
                replaceTest(newJob, tested, entries);
            }
            for (Map.Entry<String, Path> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                Files.copy(entry.getValue(), zip);
            }
        } finally {
            deleteAll(written);
        }
    }

    private static void deleteAll(List<Path> files) throws IOException {
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
    }

    /** The model's own test would be the wrong one, so the job gets none if the right one's files cannot lie beside it. */
    private static void replaceTest(Path newJob, Optional<JobFiles> tested, Map<String, Path> entries) {
        Optional<JobFiles> fitting = tested.filter(files -> files.besideJob().keySet().stream()
                .noneMatch(name -> name.startsWith("../") || entries.containsKey(name)));
        fitting.ifPresent(files -> entries.putAll(files.besideJob()));
        JobDocument untested = JobDocument.of(Documents.read(newJob)).withoutTests();
        TextFiles.write(
                newJob,
                Json.write(fitting.map(files -> untested.withTestsOf(files.document()))
                        .orElse(untested)
                        .tree()));
    }
}

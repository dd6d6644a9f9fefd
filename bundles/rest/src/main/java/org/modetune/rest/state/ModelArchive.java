package org.modetune.rest.state;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.modetune.job.FileJob;

/** An uploaded model with its present values, and the files that its job read, as a zip archive. */
record ModelArchive(FileJob job, Upload upload) {
    /** Returns the archive, which is deleted when it is closed. */
    InputStream open(DataFolder data) throws IOException {
        if (!Files.isDirectory(upload.folder())) {
            throw Refusal.Kind.NOT_FOUND.because("the model has been closed");
        }
        Path archive = data.newScratch();
        try {
            write(archive);
            return Files.newInputStream(archive, StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(archive);
            throw new IOException("cannot pack a model: " + e.getMessage(), e);
        }
    }

    /** The new job lies above the uploaded files, so that its paths to the test hold in the archive too. */
    private void write(Path archive) throws IOException {
        Path home = upload.home();
        List<Path> written = job.outputs(home);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            job.write(home);
            for (Path file : Stream.concat(written.stream(), job.inputs().stream())
                    .map(Path::normalize)
                    .distinct()
                    .toList()) {
                zip.putNextEntry(new ZipEntry(FileNames.of(file, home)));
                Files.copy(file, zip);
            }
        } finally {
            for (Path file : written) {
                Files.deleteIfExists(file);
            }
        }
    }
}

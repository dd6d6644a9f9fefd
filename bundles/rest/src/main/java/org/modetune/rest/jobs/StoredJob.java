package org.modetune.rest.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.modetune.api.InputException;
import org.modetune.api.host.HostModel;
import org.modetune.formats.Documents;
import org.modetune.job.Job;
import org.modetune.job.JobReader;
import org.modetune.rest.document.JobDocument;
import org.modetune.rest.jobs.JobRecord.Role;
import org.modetune.rest.store.FileNames;
import org.modetune.rest.store.Json;
import org.modetune.rest.store.Upload;

/**
 * A job's files in the data folder. Edited or not, it is read as a file by a reader that sees only those files. The
 * caller keeps two readings of one job apart, since both write its working file.
 */
record StoredJob(JobRecord record, Upload upload, JobReader reader) {
    /** Returns a job that is not yet stored, for one of an upload's files. */
    static StoredJob of(
            String id, String modelId, Role role, String file, boolean drafted, Upload upload, JobReader jobs) {
        String working = FileNames.free(file.replaceFirst("\\.[^./]*$", "") + "-edited", ".yaml", upload.names());
        return new StoredJob(
                new JobRecord(
                        JobRecord.FORMAT,
                        id,
                        id,
                        modelId,
                        role,
                        System.currentTimeMillis(),
                        file,
                        drafted,
                        working,
                        ""),
                upload,
                jobs.confinedTo(upload.folder()));
    }

    /** Copies an offered job's files into an empty upload, so that it can be edited and they never change. */
    static StoredJob copyOf(String id, JobFiles offered, Upload upload, JobReader jobs) throws IOException {
        List<Path> inputs =
                offered.job().inputs().stream().map(Path::normalize).distinct().toList();
        Path top = inputs.get(0).resolveSibling("");
        while (top.getParent() != null && !allUnder(inputs, top)) {
            top = top.getParent();
        }
        for (Path input : inputs) {
            upload.adopt(FileNames.of(input, top), input);
        }
        StoredJob copy = of(id, id, Role.COPY, FileNames.of(inputs.get(0), top), false, upload, jobs);
        try {
            copy.read(Optional.empty());
            return copy;
        } catch (InputException notConfinable) {
            return copy.with(copy.record.withRole(Role.BORROWING));
        }
    }

    private static boolean allUnder(List<Path> files, Path folder) {
        return files.stream().allMatch(file -> file.startsWith(folder));
    }

    StoredJob with(JobRecord other) {
        return new StoredJob(other, upload, reader);
    }

    boolean readsModel() {
        return record.role() == Role.OWN || record.role() == Role.COPY;
    }

    Path original() {
        return upload.folder().resolve(record.file());
    }

    Path working() {
        return upload.folder().resolve(record.working());
    }

    JobDocument originalDocument() {
        return upload.showing(() -> JobDocument.of(Documents.read(original())));
    }

    void save() throws IOException {
        Json.store(upload.recordFile(), record);
    }

    /**
     * Reads the job. If only its tests cannot be used, it is read without them, and says why.
     *
     * @param host the model, unless the job {@linkplain #readsModel reads its own}
     * @throws InputException if its model or its parameters cannot be used
     */
    JobFiles read(Optional<HostModel> host) {
        boolean isEdited = !record.edited().isEmpty();
        Path file = isEdited ? lay(record.edited()) : original();
        JobDocument document = upload.showing(() -> JobDocument.of(Documents.read(file)));
        String text = JobFiles.textOf(file);
        boolean borrows = record.role() == Role.BORROWING;
        JobDocument readable = borrows ? document.forOpenModel() : document;
        try {
            return noted(read(borrows ? lay(readable.text()) : file, host), document, text, Optional.empty());
        } catch (InputException misfit) {
            if (document.tests().isEmpty()) {
                throw misfit;
            }
            try {
                Job untested = read(lay(readable.withoutTests().text()), host);
                return noted(untested, document, text, Optional.of(String.valueOf(misfit.getMessage())));
            } catch (InputException deeper) {
                // The lines of an unedited file are right only in the first complaint.
                throw isEdited ? deeper : misfit;
            } finally {
                lay(text);
            }
        }
    }

    private Job read(Path file, Optional<HostModel> host) {
        return readsModel() ? reader.read(file) : reader.read(file, host.orElseThrow());
    }

    private JobFiles noted(Job job, JobDocument document, String text, Optional<String> problem) {
        try {
            return new JobFiles(job, document, text, JobFiles.inputsOf(job, upload.folder()), problem, reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the working file. The record holds its text too, so a file that breaks off does no harm. */
    Path lay(String text) {
        try {
            return Files.writeString(working(), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

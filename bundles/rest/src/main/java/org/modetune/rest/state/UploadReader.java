package org.modetune.rest.state;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.update.Unknown;
import org.modetune.formats.Documents;
import org.modetune.formats.Names;
import org.modetune.formats.Node;
import org.modetune.job.FileJob;
import org.modetune.job.Job;
import org.modetune.job.JobReader;
import org.modetune.rest.contract.JobRequestDto;
import org.modetune.text.draft.Contents;
import org.modetune.text.draft.JobDraft;

/** Finds or drafts an upload's job file, and reads it without a look at any other file. */
final class UploadReader {
    private static final Pattern DOCUMENT = Pattern.compile("(?is).*\\.(ya?ml|json)");
    private static final Pattern USUAL = Pattern.compile("(?i)job\\.(ya?ml|json)");

    private final Upload upload;
    private final Path folder;
    private final JobReader reader;
    private final Consumer<OpenJob> keeper;

    /** Gives the job to {@code keeper}, whose refusal also leaves the upload as it was. */
    UploadReader(Upload upload, JobReader jobs, Consumer<OpenJob> keeper) {
        this.keeper = keeper;
        this.upload = upload;
        this.folder = upload.folder();
        this.reader = jobs.confinedTo(folder);
    }

    /** Reads a job with its own model. */
    OpenJob withModel(JobRequestDto request) throws IOException {
        return read(request, JobDraft::text, (file, draft) -> {
            FileJob job = reader.read(file);
            String id = Ids.next();
            String name = nameOf(request, file, job.host().name());
            return new OpenJob(
                    id, name, OpenModel.uploaded(name, id, job, upload), JobFiles.of(job, folder, draft), upload);
        });
    }

    /** Reads a test for a model that is open, which gets these bounds unless a job file gives its own. */
    OpenJob forModel(JobRequestDto request, OpenModel model, List<Unknown> unknowns) throws IOException {
        return read(request, draft -> draft.textFor(unknowns), (file, draft) -> {
            Job job = reader.read(file, model.host());
            String test = FileNames.of(job.inputs().get(Math.min(1, job.inputs().size() - 1)), folder);
            return new OpenJob(Ids.next(), nameOf(request, file, test), model, JobFiles.of(job, folder, draft), upload);
        });
    }

    private interface Opening {
        OpenJob open(Path file, Optional<String> draft) throws IOException;
    }

    private OpenJob read(JobRequestDto request, Function<JobDraft, String> drafting, Opening opening)
            throws IOException {
        Optional<String> given = shown(() -> jobFile(request.getFile()));
        if (given.isPresent()) {
            return kept(opening.open(folder.resolve(given.get()), Optional.empty()));
        }
        String text = withoutFolder(shown(() -> drafting.apply(new JobDraft(contents(), folder))));
        Path file = folder.resolve(freeName());
        boolean opened = false;
        try {
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
            OpenJob job = kept(opening.open(file, Optional.of(text)));
            opened = true;
            return job;
        } catch (InputException e) {
            throw e.at("the upload has no job file, and the one drafted for it cannot be used");
        } finally {
            if (!opened) {
                Files.deleteIfExists(file);
            }
        }
    }

    private OpenJob kept(OpenJob job) {
        keeper.accept(job);
        return job;
    }

    private Optional<String> jobFile(@Nullable String wanted) {
        List<String> names = upload.names();
        if (names.isEmpty()) {
            throw new InputException("the upload holds no file");
        }
        if (wanted != null) {
            if (!names.contains(wanted)) {
                throw new InputException(
                        "the upload has no file " + Names.quote(wanted) + ": " + Names.suggest(wanted, names));
            }
            return Optional.of(wanted);
        }
        List<String> usual = names.stream().filter(USUAL.asMatchPredicate()).toList();
        List<String> jobs = usual.isEmpty() ? names.stream().filter(this::isJob).toList() : usual;
        if (jobs.size() > 1) {
            throw new InputException("both " + Names.quote(jobs.get(0)) + " and " + Names.quote(jobs.get(1))
                    + " are job files: leave one out, or name one as \"file\"");
        }
        return jobs.stream().findAny();
    }

    private boolean isJob(String name) {
        if (!DOCUMENT.matcher(name).matches()) {
            return false;
        }
        Node root = Documents.read(folder.resolve(name));
        return root.isMapping() && Stream.of("model", "test", "tests").anyMatch(root.entries()::containsKey);
    }

    private List<Contents> contents() {
        List<Contents> all = upload.names().stream()
                .map(folder::resolve)
                .map(Contents::ofAlone)
                .toList();
        for (Contents file : all) {
            if (file.kind() == Contents.Kind.DECK) {
                throw new InputException(
                        file.file()
                                + ": a CalculiX deck cannot be uploaded, since reading it runs a program: use the command line");
            }
        }
        return all;
    }

    private String freeName() {
        String name = "job.yaml";
        for (int copy = 2; Files.exists(folder.resolve(name)); copy++) {
            name = "job-" + copy + ".yaml";
        }
        return name;
    }

    /** A job file's name says most, unless it is the usual one; then its folder's does, or else the fallback. */
    private String nameOf(JobRequestDto request, Path file, String fallback) {
        if (request.getName() != null) {
            return request.getName();
        }
        Path named = USUAL.matcher(String.valueOf(file.getFileName())).matches() ? file.resolveSibling("") : file;
        String name = named.equals(folder) ? fallback : String.valueOf(named.getFileName());
        return name.replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private <T> T shown(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(withoutFolder(String.valueOf(e.getMessage())), e);
        }
    }

    private String withoutFolder(String text) {
        return text.replace(folder + File.separator, "");
    }
}

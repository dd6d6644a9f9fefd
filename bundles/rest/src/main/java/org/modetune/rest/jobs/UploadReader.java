package org.modetune.rest.jobs;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.host.HostModel;
import org.modetune.api.update.Unknown;
import org.modetune.formats.Documents;
import org.modetune.formats.Names;
import org.modetune.formats.Node;
import org.modetune.formats.TextFiles;
import org.modetune.job.JobReader;
import org.modetune.rest.contract.JobRequestDto;
import org.modetune.rest.jobs.JobRecord.Role;
import org.modetune.rest.store.FileNames;
import org.modetune.rest.store.Ids;
import org.modetune.rest.store.Upload;
import org.modetune.text.draft.Contents;
import org.modetune.text.draft.JobDraft;

/** Finds or drafts an upload's job file, and reads it without a look at any other file. */
final class UploadReader {
    private static final Pattern DOCUMENT = Pattern.compile("(?is).*\\.(ya?ml|json)");
    private static final Pattern USUAL = Pattern.compile("(?i)job\\.(ya?ml|json)");

    /** Names that files have for their role, and that say nothing of the structure. */
    private static final Pattern COMMON = Pattern.compile("(?i)frame|model|k0?|stiffness|modes|measured|test");

    private final Upload upload;
    private final Path folder;
    private final JobReader reader;
    private final JobRequestDto request;

    /** What puts a job among the open ones. Its refusal also leaves the upload as it was. */
    interface Keeper {
        OpenJob keep(StoredJob job, JobFiles files) throws IOException;
    }

    UploadReader(Upload upload, JobReader reader, JobRequestDto request) {
        this.upload = upload;
        this.folder = upload.folder();
        this.reader = reader;
        this.request = request;
    }

    /** Reads a job with its own model. */
    OpenJob withModel(Keeper keeper) throws IOException {
        return read(JobDraft::text, Ids.next(), Role.OWN, Optional.empty(), keeper);
    }

    /** Reads a test for a model that is open, which gets these bounds unless a job file gives its own. */
    OpenJob forModel(OpenModel model, List<Unknown> unknowns, Keeper keeper) throws IOException {
        Role role = model.owner().isPresent() ? Role.TEST : Role.PASSING;
        return read(draft -> draft.textFor(unknowns), model.id(), role, Optional.of(model.host()), keeper);
    }

    private OpenJob read(
            Function<JobDraft, String> drafting, String modelId, Role role, Optional<HostModel> host, Keeper keeper)
            throws IOException {
        Optional<String> given = upload.showing(() -> jobFile(request.getFile()));
        Optional<String> draft =
                given.isPresent() ? Optional.empty() : Optional.of(draft(upload, upload.names(), folder, drafting));
        String file = given.orElseGet(() -> FileNames.free("job", ".yaml", upload.names()));
        StoredJob job = StoredJob.of(Ids.next(), modelId, role, file, draft.isPresent(), upload, reader);
        boolean opened = false;
        try {
            if (draft.isPresent()) {
                TextFiles.write(job.original(), draft.get());
            }
            JobFiles files = job.read(host);
            StatedSettings.check((isMendable(files) ? files : files.fitting()).job());
            OpenJob kept = keeper.keep(job.with(job.record().withName(nameOf(job, files))), files);
            opened = true;
            return kept;
        } catch (InputException e) {
            throw draft.isEmpty() ? e : e.at("the upload has no job file, and the one drafted for it cannot be used");
        } finally {
            if (!opened) {
                Files.deleteIfExists(job.working());
            }
            if (!opened && draft.isPresent()) {
                Files.deleteIfExists(job.original());
            }
        }
    }

    /** Returns the text of a job file in {@code place} for some of an upload's files. */
    static String draft(Upload upload, List<String> names, Path place, Function<JobDraft, String> drafting) {
        return upload.shown(upload.showing(() -> {
            List<Contents> all = names.stream()
                    .map(upload.folder()::resolve)
                    .map(Contents::ofAlone)
                    .toList();
            for (Contents file : all) {
                if (file.kind() == Contents.Kind.DECK) {
                    throw new InputException(
                            file.file()
                                    + ": a CalculiX deck cannot be uploaded, since reading it runs a program: use the command line");
                }
            }
            return drafting.apply(new JobDraft(all, place));
        }));
    }

    /** No choice mends a test whose file is missing, but the upload can still be given that file. */
    private boolean isMendable(JobFiles files) {
        Set<String> names = upload.names().stream()
                .map(name -> files.seenFromJob(folder.resolve(name)))
                .collect(Collectors.toSet());
        return Boolean.TRUE.equals(request.getLenient())
                && files.document().tests().stream()
                        .flatMap(
                                test -> Stream.of("modes", "shapes", "geometry").map(test::path))
                        .filter(JsonNode::isTextual)
                        .map(name -> name.asText().replace('\\', '/').replaceFirst("^\\./", ""))
                        .allMatch(names::contains);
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

    /** A job file's name says most, unless it is the usual one; then its folder's does, or the model's, or the test's. */
    private String nameOf(StoredJob job, JobFiles files) {
        if (request.getName() != null) {
            return request.getName();
        }
        Path file = job.original();
        Path named = USUAL.matcher(String.valueOf(file.getFileName())).matches() ? file.resolveSibling("") : file;
        if (!named.equals(folder)) {
            return FileNames.stem(String.valueOf(named.getFileName()));
        }
        List<String> stems = Stream.concat(
                        Stream.of(files.job().host().name()).filter(own -> job.readsModel()),
                        files.document().tests().stream()
                                .map(test -> test.path("modes").asText()))
                .map(FileNames::stem)
                .filter(stem -> !stem.isBlank())
                .toList();
        return stems.stream()
                .filter(COMMON.asMatchPredicate().negate())
                .findFirst()
                .or(() -> stems.stream().findFirst())
                .orElse("job");
    }
}

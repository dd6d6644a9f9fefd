package org.modetune.rest.jobs;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modetune.formats.Documents;
import org.modetune.job.JobReader;
import org.modetune.rest.contract.AddedFilesDto;
import org.modetune.rest.contract.FilesRequestDto;
import org.modetune.rest.contract.JobEditDto;
import org.modetune.rest.contract.JobFileDto;
import org.modetune.rest.contract.OutlineDto;
import org.modetune.rest.document.JobDocument;
import org.modetune.rest.outline.FrameOutline;
import org.modetune.rest.outline.TestOutlines;
import org.modetune.rest.store.DataFolder;
import org.modetune.rest.store.FileNames;
import org.modetune.rest.store.Json;
import org.modetune.rest.store.Refusal.Kind;
import org.modetune.rest.store.Upload;
import org.modetune.rest.store.Uploads;

/** Shows and changes the job files of open jobs. Thread-safe. */
public final class Editor {
    private static final TypeReference<Map<String, Object>> MAP = new TypeReference<>() {};

    private final Catalogue catalogue;
    private final Uploads uploads;
    private final JobReader reader;
    private final DataFolder data;
    private final Turns turns;

    public Editor(Catalogue catalogue, Uploads uploads, JobReader reader, DataFolder data, Turns turns) {
        this.catalogue = catalogue;
        this.uploads = uploads;
        this.reader = reader;
        this.data = data;
        this.turns = turns;
    }

    private interface Work<T> {
        T on(OpenJob job) throws IOException;
    }

    /** The job is looked up again under the lock, since closing it deletes its files. */
    private <T> T locked(String id, Work<T> work) throws IOException {
        OpenModel model = catalogue.job(id).model();
        return turns.take(() -> {
            synchronized (model) {
                return work.on(catalogue.job(id));
            }
        });
    }

    public JobFileDto show(String id) throws IOException {
        return locked(id, Editor::fileOf);
    }

    private static JobFileDto fileOf(OpenJob job) {
        OpenJob.Seen seen = job.look();
        JobFiles files = seen.files();
        boolean isWhole = job.broughtModel() || seen.owner().isEmpty();
        return new JobFileDto(
                plain(files.document().tree()),
                isWhole ? files.text() : seen.withModel(files.document()).text(),
                files.version(),
                job.isEdited());
    }

    public JobFileDto edit(String id, JobEditDto edit) throws IOException {
        JobDocument document = JobDocument.of(Json.MAPPER.<ObjectNode>valueToTree(edit.getDocument()));
        return locked(id, job -> {
            if (edit.getVersion() != null
                    && !edit.getVersion().equals(job.files().version())) {
                throw Kind.CONFLICT.because("the job has been edited elsewhere meanwhile: look at it again");
            }
            data.requireRoom(document.text().length());
            job.store(uploads, reader);
            job.edit(document);
            return fileOf(job);
        });
    }

    public JobFileDto discardEdits(String id) throws IOException {
        return locked(id, job -> {
            job.discardEdits();
            return fileOf(job);
        });
    }

    public OutlineDto outline(String id) throws IOException {
        return locked(id, job -> {
            OpenJob.Seen seen = job.look();
            JobFiles files = seen.files();
            JobDocument own =
                    job.broughtModel() ? files.document() : files.document().forOpenModel();
            Optional<FrameOutline> frame = FrameOutline.of(own, files.file());
            return new OutlineDto(
                            TestOutlines.of(
                                    files.reader(), files.file(), own.tests().size(), seen.model()),
                            TestOutlines.sitesOf(seen.model()),
                            job.originalDocument().parameters().stream()
                                    .map(Editor::plain)
                                    .toList(),
                            frame.map(FrameOutline::groups).orElse(List.of()),
                            filesOf(job, files))
                    .frameParameters(frame.map(FrameOutline::parameters)
                            .map(Editor::plain)
                            .orElse(null));
        });
    }

    private static List<String> filesOf(OpenJob job, JobFiles files) {
        return job.stored()
                .map(own -> own.upload().names().stream()
                        .map(own.upload().folder()::resolve)
                        .filter(file -> !file.equals(own.original()) && !file.equals(own.working()))
                        .map(files::seenFromJob)
                        .toList())
                .orElseGet(() -> List.copyOf(files.besideJob().keySet()));
    }

    /** Puts an upload's files beside a job's, and uses it up. After a failure it stays, so that a file can be mended. */
    public AddedFilesDto addFiles(String id, FilesRequestDto request) throws IOException {
        Upload from = uploads.named(request.getUploadId());
        from.beginReading();
        AddedFilesDto added;
        try {
            added = locked(id, job -> add(from, job, Boolean.TRUE.equals(request.getTests())));
        } finally {
            from.endReading(false);
        }
        from.discard();
        return added;
    }

    private AddedFilesDto add(Upload from, OpenJob job, boolean asTests) throws IOException {
        List<ObjectNode> tests = asTests ? draftTests(from) : List.of();
        StoredJob stored = job.store(uploads, reader);
        Upload to = stored.upload();
        String beside = stored.record().file().replaceFirst("[^/]*$", "");
        List<String> taken = new ArrayList<>(to.names());
        taken.addAll(List.of(stored.record().file(), stored.record().working()));
        Map<String, String> names = new LinkedHashMap<>();
        for (String name : from.names()) {
            Path file = from.folder().resolve(name);
            String kept = beside + name;
            if (!to.names().contains(kept) || Files.mismatch(file, to.folder().resolve(kept)) >= 0) {
                String stem = FileNames.stem(kept);
                kept = FileNames.free(stem, kept.substring(stem.length()), taken);
                to.adopt(kept, file);
                taken.add(kept);
            }
            names.put(name, kept.substring(beside.length()));
        }
        for (ObjectNode test : tests) {
            for (String key : List.of("modes", "shapes")) {
                Optional.ofNullable(names.get(test.path(key).asText())).ifPresent(name -> test.put(key, name));
            }
        }
        return new AddedFilesDto(names, tests.stream().map(Editor::plain).toList());
    }

    private List<ObjectNode> draftTests(Upload from) throws IOException {
        String text = UploadReader.draft(from, from.names(), from.folder(), draft -> draft.textFor(List.of()));
        Path file = Files.writeString(data.newScratch(), text);
        try {
            return JobDocument.of(Documents.read(file)).tests();
        } finally {
            Files.delete(file);
        }
    }

    private static Map<String, Object> plain(JsonNode mapping) {
        return Json.MAPPER.convertValue(mapping, MAP);
    }
}

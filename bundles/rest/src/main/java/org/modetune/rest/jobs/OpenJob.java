package org.modetune.rest.jobs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.TestSetup;
import org.modetune.formats.Names;
import org.modetune.job.Job;
import org.modetune.job.JobReader;
import org.modetune.report.InputFile;
import org.modetune.rest.contract.JobDto;
import org.modetune.rest.contract.TestModeDto;
import org.modetune.rest.contract.TestSummaryDto;
import org.modetune.rest.document.JobDocument;
import org.modetune.rest.store.Refusal.Kind;
import org.modetune.rest.store.Upload;
import org.modetune.rest.store.Uploads;

/** A job that clients can edit and run. Its files are read when they are first needed. Its model's lock guards it. */
public final class OpenJob {
    private final String id;
    private final OpenModel model;

    /** The job as the server offers it. Its edits go to a stored copy. */
    private final @Nullable JobFiles offered;

    private volatile @Nullable StoredJob stored;
    private @Nullable JobFiles files;

    /**
     * A job and its model at one moment.
     *
     * @param owner the files from which the model was read, unless it is an application's
     */
    public record Seen(JobFiles files, ModelSnapshot model, String revision, Optional<JobFiles> owner) {
        /** Returns a job file that names the model too, if that has files. */
        public JobDocument withModel(JobDocument document) {
            return owner.map(own -> document.withModelOf(own.document())).orElse(document);
        }

        /** Returns the job's files, after those of the job that its model came with, if that is another. */
        public List<InputFile> inputs() {
            Stream<InputFile> ofModel = owner.filter(own -> !own.equals(files)).stream()
                    .flatMap(own -> own.inputs().stream())
                    .map(file -> new InputFile(file.name() + " (came with the model)", file.bytes(), file.sha256()));
            return Stream.concat(ofModel, files.inputs().stream()).toList();
        }
    }

    private OpenJob(
            String id,
            OpenModel model,
            @Nullable JobFiles offered,
            @Nullable StoredJob stored,
            @Nullable JobFiles files) {
        this.id = id;
        this.model = model;
        this.offered = offered;
        this.stored = stored;
        this.files = files;
    }

    static OpenJob offered(String id, OpenModel model, JobFiles files, Optional<StoredJob> copy) {
        return new OpenJob(id, model, files, copy.orElse(null), copy.isPresent() ? null : files);
    }

    /** Takes the files too, if they have been read. */
    static OpenJob uploaded(OpenModel model, StoredJob stored, Optional<JobFiles> files) {
        return new OpenJob(stored.record().id(), model, null, stored, files.orElse(null));
    }

    public String id() {
        return id;
    }

    String name() {
        return stored().map(job -> job.record().name()).orElse(id);
    }

    public OpenModel model() {
        return model;
    }

    Optional<StoredJob> stored() {
        return Optional.ofNullable(stored);
    }

    Optional<Upload> upload() {
        return stored().map(StoredJob::upload);
    }

    boolean isOffered() {
        return offered != null;
    }

    boolean isEdited() {
        return stored().filter(own -> !own.record().edited().isEmpty()).isPresent();
    }

    boolean broughtModel() {
        return model.owner().filter(this::equals).isPresent();
    }

    /** Returns the files of the job that the model came with, before any values are applied to its host. */
    JobFiles modelFiles() {
        StoredJob own = stored;
        if (own == null || !own.readsModel()) {
            return Objects.requireNonNull(offered);
        }
        if (files == null) {
            files = own.read(Optional.empty());
        }
        return files;
    }

    /** Returns the job for the model as it is. A job for another's model is read again once that has been. */
    @SuppressWarnings("ReferenceEquality") // An equal host would still have other values.
    JobFiles files() {
        synchronized (model) {
            HostModel host = model.host();
            if (files == null || files.job().host() != host) {
                files = stored().orElseThrow().read(Optional.of(host));
            }
            return files;
        }
    }

    public Seen look() {
        synchronized (model) {
            JobFiles now = files();
            ModelSnapshot snapshot = now.job().host().snapshot();
            return new Seen(
                    now, snapshot, model.revisionOf(snapshot), model.owner().map(OpenJob::modelFiles));
        }
    }

    /** Returns the job file as it came. */
    JobDocument originalDocument() {
        return offered != null ? offered.document() : stored().orElseThrow().originalDocument();
    }

    /** Makes sure that the job has stored files, which an offered one has only from its first change. */
    StoredJob store(Uploads uploads, JobReader reader) throws IOException {
        synchronized (model) {
            if (stored == null) {
                Upload upload = uploads.createOpened();
                try {
                    take(StoredJob.copyOf(id, Objects.requireNonNull(offered), upload, reader));
                } finally {
                    if (stored == null) {
                        upload.delete();
                    }
                }
            }
            return stored().orElseThrow();
        }
    }

    /** Gives a stored job another job file, or leaves it as it was. */
    void edit(JobDocument document) throws IOException {
        synchronized (model) {
            StoredJob present = stored().orElseThrow();
            if (!document.model().equals(originalDocument().model())) {
                throw new InputException("an edit cannot change \"model\": upload the other model");
            }
            if (present.record().role() == JobRecord.Role.BORROWING) {
                requireOfferedDefinitions(document);
            }
            take(present.with(present.record().withEdit(document.text())));
        }
    }

    private void requireOfferedDefinitions(JobDocument document) {
        Map<String, ObjectNode> known = originalDocument().definitions();
        Map<String, ObjectNode> edited = document.definitions();
        for (ObjectNode parameter : document.parameters()) {
            String name = parameter.path("name").asText();
            if (!Objects.equals(known.get(name), edited.get(name))) {
                throw new InputException(
                        "parameter " + Names.quote(name) + " cannot be defined here, since reading this"
                                + " model runs a program: use the command line");
            }
        }
    }

    /** Goes back to the job file as it came. */
    void discardEdits() throws IOException {
        synchronized (model) {
            StoredJob present = stored;
            if (present != null && offered == null) {
                take(present.with(present.record().withEdit("")));
            } else if (present != null && offered != null) {
                if (present.readsModel() && isReadable()) {
                    admit(offered);
                }
                present.upload().delete();
                stored = null;
                files = offered;
            }
        }
    }

    /** A copy that has been damaged must still be discarded. */
    private boolean isReadable() {
        try {
            modelFiles();
            return true;
        } catch (InputException damaged) {
            return false;
        }
    }

    private void take(StoredJob next) throws IOException {
        JobFiles before = files();
        try {
            JobFiles after = next.read(Optional.of(model.host()));
            StatedSettings.check(after.job());
            if (next.readsModel()) {
                admit(after);
            }
            next.save();
            stored = next;
            files = after;
        } catch (IOException | RuntimeException refused) {
            next.lay(before.text());
            throw refused;
        }
    }

    private void admit(JobFiles after) throws IOException {
        if (model instanceof FileModel own) {
            own.redefine(modelFiles(), after);
        }
    }

    void rename(String name) throws IOException {
        synchronized (model) {
            StoredJob present = stored().filter(own -> offered == null)
                    .orElseThrow(() -> Kind.CONFLICT.because("only an uploaded job can be renamed"));
            StoredJob next = present.with(present.record().withName(name));
            next.save();
            stored = next;
        }
    }

    public JobDto describe() {
        JobFiles now = files();
        Job job = now.job();
        List<TestSummaryDto> tests = job.tests().stream().map(OpenJob::summary).toList();
        return new JobDto(id, name(), model.id(), StatedSettings.of(job), job.testWarnings())
                .test(tests.isEmpty() ? null : tests.get(0))
                .tests(tests)
                .problem(now.problem().orElse(null))
                .draft(stored().filter(own -> own.record().drafted())
                        .map(own -> JobFiles.textOf(own.original()))
                        .orElse(null));
    }

    private static TestSummaryDto summary(TestSetup setup) {
        ModalTest test = setup.test();
        return new TestSummaryDto(
                        test.modes().stream()
                                .map(mode -> new TestModeDto(mode.name(), mode.frequencyHz()).hasShape(mode.hasShape()))
                                .toList(),
                        test.sensors().stream().map(Sensor::name).toList())
                .name(setup.name());
    }
}

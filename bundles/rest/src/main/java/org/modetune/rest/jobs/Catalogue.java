package org.modetune.rest.jobs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.modetune.api.InputException;
import org.modetune.api.host.HostModel;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdatingService;
import org.modetune.formats.Names;
import org.modetune.job.JobReader;
import org.modetune.rest.contract.JobDto;
import org.modetune.rest.contract.JobListDto;
import org.modetune.rest.contract.JobRequestDto;
import org.modetune.rest.contract.JobSummaryDto;
import org.modetune.rest.contract.ModelDto;
import org.modetune.rest.contract.ModelListDto;
import org.modetune.rest.contract.ModelSourceDto;
import org.modetune.rest.jobs.JobRecord.Role;
import org.modetune.rest.store.DataFolder;
import org.modetune.rest.store.FileNames;
import org.modetune.rest.store.Refusal;
import org.modetune.rest.store.Refusal.Kind;
import org.modetune.rest.store.Upload;
import org.modetune.rest.store.Uploads;
import org.modetune.text.draft.JobDraft;
import org.osgi.service.log.Logger;

/** The open models and jobs. Thread-safe; it calls no host while it holds its lock. */
public final class Catalogue {
    private static final int MAX_NAME = 200;
    private static final Pattern ID = Pattern.compile("[\\w-]{1,100}");
    private static final int ORIGIN_DIGITS = 12;

    private final JobReader reader;
    private final UpdatingService updating;
    private final DataFolder data;
    private final Uploads uploads;
    private final int maxUploaded;
    private final Turns turns;
    private final Map<String, OpenModel> models = new LinkedHashMap<>();
    private final Map<String, OpenJob> jobs = new LinkedHashMap<>();

    /** Stored jobs whose model the server has not been offered yet. */
    private final List<StoredJob> waiting = new ArrayList<>();

    public Catalogue(
            JobReader reader,
            UpdatingService updating,
            DataFolder data,
            Uploads uploads,
            Turns turns,
            int maxUploaded) {
        this.reader = reader;
        this.updating = updating;
        this.data = data;
        this.uploads = uploads;
        this.turns = turns;
        this.maxUploaded = maxUploaded;
    }

    /** Lists the jobs that an earlier server stored, without reading their models. */
    public synchronized void restore(Logger log) throws IOException {
        for (Upload upload : uploads.restore()) {
            try {
                JobRecord record = JobRecord.read(upload);
                if (record.role() == Role.PASSING) {
                    upload.delete();
                } else {
                    waiting.add(new StoredJob(record, upload, reader.confinedTo(upload.folder())));
                }
            } catch (IOException e) {
                log.warn("the job in {} is left out: its record is damaged, or is a later version's", upload.home());
            }
        }
        waiting.sort(Comparator.comparingLong(job -> job.record().opened()));
        takeWaiting(record -> record.role() == Role.OWN).forEach(job -> list(withOwnModel(job, Optional.empty())));
    }

    private synchronized List<StoredJob> takeWaiting(Predicate<JobRecord> wanted) {
        List<StoredJob> taken =
                waiting.stream().filter(job -> wanted.test(job.record())).toList();
        waiting.removeAll(taken);
        return taken;
    }

    private OpenJob withOwnModel(StoredJob job, Optional<JobFiles> files) {
        return new FileModel(
                        job.record().modelId(),
                        ModelSourceDto.UPLOAD,
                        0,
                        data,
                        model -> OpenJob.uploaded(model, job, files))
                .owner()
                .orElseThrow();
    }

    /** Lists a job and its model, and the stored tests that have waited for that. */
    private synchronized void list(OpenJob job) {
        OpenModel model = job.model();
        jobs.put(job.id(), job);
        models.putIfAbsent(model.id(), model);
        takeWaiting(record -> record.role() == Role.TEST && record.modelId().equals(model.id()))
                .forEach(test -> jobs.put(test.record().id(), OpenJob.uploaded(model, test, Optional.empty())));
    }

    public synchronized void register(HostModel host) {
        OpenModel model = new ApplicationModel(host, updating);
        models.put(model.id(), model);
    }

    /** Forgets an application's model, with the jobs for it. The updating service ends its runs. */
    @SuppressWarnings("ReferenceEquality") // Two equal hosts are still two services.
    public void unregister(HostModel host) throws IOException {
        Optional<OpenModel> gone = allModels().stream()
                .filter(model -> model instanceof ApplicationModel && model.host() == host)
                .findFirst();
        if (gone.isPresent()) {
            deleteFiles(forget(jobsOn(gone.get()), gone));
        }
    }

    public void offer(String id, Path file) throws IOException {
        if (!ID.matcher(id).matches()) {
            throw new InputException(Names.quote(id) + " cannot be an id: use letters, digits, - and _");
        }
        Path folder = file.toAbsolutePath().resolveSibling("").toRealPath();
        JobReader inPlace = reader.relativeTo(folder);
        JobFiles files = JobFiles.of(inPlace.read(folder.resolve(file.getFileName())), folder, inPlace);
        StatedSettings.check(files.job());
        synchronized (this) {
            if (jobs.containsKey(id)) {
                throw new InputException("there is already a job " + Names.quote(id));
            }
            Optional<StoredJob> copy =
                    takeWaiting(record -> record.id().equals(id)).stream().findFirst();
            list(new FileModel(
                            id,
                            ModelSourceDto.SERVER,
                            originOf(files),
                            data,
                            model -> OpenJob.offered(id, model, files, copy))
                    .owner()
                    .orElseThrow());
        }
    }

    /** An offered job's files may be others at the next start, and no earlier run or value must then pass for theirs. */
    private static long originOf(JobFiles files) {
        return files.inputs().stream()
                .mapToLong(input -> HexFormat.fromHexDigitsToLong(input.sha256(), 0, ORIGIN_DIGITS))
                .sum();
    }

    public OpenJob open(JobRequestDto request) throws IOException {
        Optional.ofNullable(request.getName()).ifPresent(Catalogue::checkName);
        Upload upload = uploads.named(request.getUploadId());
        Optional<OpenModel> model = Optional.ofNullable(request.getModelId())
                .map(id -> findModel(id).orElseThrow(() -> Refusal.unknown("model", id)));
        requireRoom();
        upload.beginReading();
        boolean opened = false;
        try {
            UploadReader files = new UploadReader(upload, reader, request);
            UploadReader.Keeper keeper = (job, read) -> keep(job, read, model, request.getName() == null);
            OpenJob job = turns.take(() -> model.isEmpty()
                    ? files.withModel(keeper)
                    : files.forModel(model.get(), likelyUnknowns(model.get()), keeper));
            opened = true;
            return job;
        } finally {
            upload.endReading(opened);
        }
    }

    private static void checkName(String name) {
        if (name.isBlank() || name.codePointCount(0, name.length()) > MAX_NAME) {
            throw new InputException("a name needs 1 to " + MAX_NAME + " characters");
        }
    }

    /** A new test keeps the bounds that the model came with. */
    private static List<Unknown> likelyUnknowns(OpenModel model) {
        return model.owner()
                .map(own -> own.files().job().unknowns())
                .filter(own -> !own.isEmpty())
                .orElseGet(() -> model.host().snapshot().parameters().stream()
                        .map(parameter -> new Unknown(parameter.name(), JobDraft.GUESS))
                        .toList());
    }

    private synchronized void requireRoom() {
        if (jobs.values().stream().filter(job -> !job.isOffered()).count() >= maxUploaded) {
            throw Kind.FULL.because(maxUploaded + " uploaded jobs are open, which is the limit: close one");
        }
    }

    private synchronized OpenJob keep(StoredJob read, JobFiles files, Optional<OpenModel> model, boolean unnamed)
            throws IOException {
        requireRoom();
        if (model.isPresent() && !models.containsKey(model.get().id())) {
            throw Kind.CONFLICT.because("the model was closed while its test was read");
        }
        List<String> taken = jobs.values().stream()
                .filter(other -> unnamed
                        && !other.isOffered()
                        && model.map(other.model()::equals).orElse(other.broughtModel()))
                .map(OpenJob::name)
                .toList();
        StoredJob stored =
                read.with(read.record().withName(FileNames.free(read.record().name(), "", taken)));
        stored.save();
        OpenJob job = model.map(open -> OpenJob.uploaded(open, stored, Optional.of(files)))
                .orElseGet(() -> withOwnModel(stored, Optional.of(files)));
        list(job);
        return job;
    }

    public JobDto rename(String id, String name) throws IOException {
        checkName(name);
        OpenJob job = job(id);
        job.rename(name);
        return job.describe();
    }

    /** Closes an uploaded job, and all that depends on it, unless one of those jobs is in use. */
    public void close(String id, Predicate<String> inUse) throws IOException {
        OpenJob job = job(id);
        if (job.isOffered()) {
            throw Kind.CONFLICT.because("only an uploaded job can be closed");
        }
        Optional<OpenModel> model = Optional.of(job.model()).filter(own -> job.broughtModel());
        List<OpenJob> closing = model.map(this::jobsOn).orElse(List.of(job));
        if (closing.stream().map(OpenJob::id).anyMatch(inUse)) {
            throw Kind.CONFLICT.because("a run that needs this job has not ended: cancel it, or wait");
        }
        List<OpenJob> closed = new ArrayList<>(forget(closing, model));
        // The model's own job goes last, so that a crash leaves no test without its model.
        Collections.reverse(closed);
        // A download or an edit uses the files under this lock.
        synchronized (job.model()) {
            deleteFiles(closed);
            if (model.isPresent() && model.get() instanceof FileModel own) {
                own.deleteValues();
            }
        }
    }

    private List<OpenJob> jobsOn(OpenModel model) {
        return allJobs().stream().filter(job -> job.model().equals(model)).toList();
    }

    /** Returns the jobs that this call took away, which include any that came for the model meanwhile. */
    private synchronized List<OpenJob> forget(List<OpenJob> closing, Optional<OpenModel> model) {
        model.ifPresent(gone -> models.remove(gone.id()));
        return model.map(this::jobsOn).orElse(closing).stream()
                .filter(job -> jobs.remove(job.id(), job))
                .toList();
    }

    private static void deleteFiles(List<OpenJob> closed) throws IOException {
        for (Upload upload :
                closed.stream().flatMap(job -> job.upload().stream()).toList()) {
            upload.delete();
        }
    }

    public InputStream zip(String modelId) throws IOException {
        if (!(model(modelId) instanceof FileModel model)) {
            throw FileModel.notUploaded();
        }
        return turns.take(() -> model.zip(data, this::findJob));
    }

    public ModelDto restoreValues(String modelId) throws IOException {
        if (!(model(modelId) instanceof FileModel model)) {
            throw Kind.CONFLICT.because("the application keeps this model's values: change them there");
        }
        model.restore();
        return describeModel(modelId);
    }

    public ModelListDto listModels() {
        return new ModelListDto(allModels().stream().map(OpenModel::summary).toList());
    }

    public ModelDto describeModel(String id) {
        OpenModel model = model(id);
        return model.describe()
                .jobs(jobsOn(model).stream()
                        .map(job -> new JobSummaryDto(job.id(), job.name()))
                        .toList());
    }

    /** Leaves out a stored job that can no longer be read. Asking for that job itself gives the reason. */
    public JobListDto listJobs() {
        return new JobListDto(
                allJobs().stream().flatMap(Catalogue::describedIfReadable).toList());
    }

    private static Stream<JobDto> describedIfReadable(OpenJob job) {
        try {
            return Stream.of(job.describe());
        } catch (InputException unreadable) {
            return Stream.empty();
        }
    }

    private OpenModel model(String id) {
        return findModel(id).orElseThrow(() -> Refusal.missing("model", id));
    }

    public OpenJob job(String id) {
        return findJob(id).orElseThrow(() -> Refusal.missing("job", id));
    }

    public synchronized Optional<OpenModel> findModel(String id) {
        return Optional.ofNullable(models.get(id));
    }

    public synchronized Optional<OpenJob> findJob(String id) {
        return Optional.ofNullable(jobs.get(id));
    }

    private synchronized List<OpenModel> allModels() {
        return List.copyOf(models.values());
    }

    private synchronized List<OpenJob> allJobs() {
        return List.copyOf(jobs.values());
    }
}

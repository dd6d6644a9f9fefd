package org.modetune.rest.state;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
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
import org.modetune.job.FileJob;
import org.modetune.job.JobReader;
import org.modetune.report.InputFile;
import org.modetune.rest.contract.JobListDto;
import org.modetune.rest.contract.JobRequestDto;
import org.modetune.rest.contract.ModelListDto;
import org.modetune.rest.state.Refusal.Kind;
import org.modetune.text.draft.JobDraft;

/** The open models and jobs. Thread-safe; it calls no host while it holds its lock. */
public final class Catalogue {
    private static final int MAX_NAME = 200;
    private static final Pattern ID = Pattern.compile("[\\w-]{1,100}");

    private final JobReader reader;
    private final UpdatingService updating;
    private final DataFolder data;
    private final Uploads uploads;
    private final int maxUploaded;
    private final Turns turns = new Turns();
    private final Map<String, OpenModel> models = new LinkedHashMap<>();
    private final Map<String, OpenJob> jobs = new LinkedHashMap<>();

    public Catalogue(JobReader reader, UpdatingService updating, DataFolder data, Uploads uploads, int maxUploaded) {
        this.reader = reader;
        this.updating = updating;
        this.data = data;
        this.uploads = uploads;
        this.maxUploaded = maxUploaded;
    }

    public synchronized void register(HostModel host) {
        OpenModel model = OpenModel.registered(host);
        models.put(model.id(), model);
    }

    /** Forgets an application's model, with the jobs for it. The updating service ends its runs. */
    @SuppressWarnings("ReferenceEquality") // Two equal hosts are still two services.
    public void unregister(HostModel host) throws IOException {
        Optional<OpenModel> gone =
                allModels().stream().filter(model -> model.host() == host).findFirst();
        if (gone.isPresent()) {
            deleteFiles(forget(jobsOn(gone.get()), gone));
        }
    }

    public void offer(String id, Path file) throws IOException {
        if (!ID.matcher(id).matches()) {
            throw new InputException(Names.quote(id) + " cannot be an id: use letters, digits, - and _");
        }
        Path folder = file.toAbsolutePath().resolveSibling("").toRealPath();
        FileJob job = reader.relativeTo(folder).read(folder.resolve(file.getFileName()));
        add(new OpenJob(id, id, OpenModel.offered(id, job.host()), JobFiles.of(job, folder, Optional.empty()), null));
    }

    public OpenJob open(JobRequestDto request) throws IOException {
        String name = request.getName();
        if (name != null && (name.isBlank() || name.codePointCount(0, name.length()) > MAX_NAME)) {
            throw new InputException("a name needs 1 to " + MAX_NAME + " characters");
        }
        Upload upload =
                uploads.find(request.getUploadId()).orElseThrow(() -> Refusal.unknown("upload", request.getUploadId()));
        Optional<OpenModel> model = Optional.ofNullable(request.getModelId())
                .map(id -> findModel(id).orElseThrow(() -> Refusal.unknown("model", id)));
        requireRoom();
        upload.beginReading();
        boolean opened = false;
        try {
            OpenJob job = turns.take(() -> {
                UploadReader files = new UploadReader(upload, reader, this::add);
                return model.isEmpty()
                        ? files.withModel(request)
                        : files.forModel(request, model.get(), likelyUnknowns(model.get()));
            });
            opened = true;
            return job;
        } finally {
            upload.endReading(opened);
        }
    }

    /** A new test keeps the bounds that the model came with. */
    private List<Unknown> likelyUnknowns(OpenModel model) {
        return model.jobId()
                .flatMap(this::findJob)
                .map(own -> own.files().job().unknowns())
                .filter(own -> !own.isEmpty())
                .orElseGet(() -> model.snapshot().parameters().stream()
                        .map(parameter -> new Unknown(parameter.name(), JobDraft.GUESS))
                        .toList());
    }

    private synchronized void requireRoom() {
        if (jobs.values().stream().filter(job -> job.upload().isPresent()).count() >= maxUploaded) {
            throw Kind.FULL.because(maxUploaded + " uploaded jobs are open, which is the limit: close one");
        }
    }

    private synchronized void add(OpenJob job) {
        if (job.upload().isPresent()) {
            requireRoom();
        }
        if (!job.broughtModel() && !models.containsKey(job.model().id())) {
            throw Kind.CONFLICT.because("the model was closed while its test was read");
        }
        if (jobs.putIfAbsent(job.id(), job) != null) {
            throw new InputException("there is already a job " + Names.quote(job.id()));
        }
        models.putIfAbsent(job.model().id(), job.model());
    }

    /** Closes an uploaded job, and all that depends on it, unless one of those jobs is in use. */
    public void close(String id, Predicate<String> inUse) throws IOException {
        OpenJob job = job(id);
        if (job.upload().isEmpty()) {
            throw Kind.CONFLICT.because("only an uploaded job can be closed");
        }
        Optional<OpenModel> model = Optional.of(job.model()).filter(own -> job.broughtModel());
        List<OpenJob> closing = model.map(this::jobsOn).orElse(List.of(job));
        if (closing.stream().map(OpenJob::id).anyMatch(inUse)) {
            throw Kind.CONFLICT.because("a run that needs this job has not ended: cancel it, or wait");
        }
        List<OpenJob> closed = forget(closing, model);
        // A download reads the files under this lock.
        synchronized (job.model()) {
            deleteFiles(closed);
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

    /** Returns a job's files, after those of the job that its model came with, if that is another. */
    List<InputFile> inputsOf(OpenJob job) {
        Stream<InputFile> ofModel =
                job.model().jobId().filter(id -> !job.broughtModel()).flatMap(this::findJob).stream()
                        .flatMap(own -> own.files().inputs().stream())
                        .map(file ->
                                new InputFile(file.name() + " (came with the model)", file.bytes(), file.sha256()));
        return Stream.concat(ofModel, job.files().inputs().stream()).toList();
    }

    public String correlation(String jobId, int count) throws IOException {
        OpenJob job = job(jobId);
        return turns.take(() -> job.correlation(updating, count));
    }

    public InputStream zip(String modelId) throws IOException {
        OpenModel model = model(modelId);
        return turns.take(() -> model.zip(data, this::findJob));
    }

    public ModelListDto listModels() {
        return new ModelListDto(allModels().stream().map(OpenModel::summary).toList());
    }

    public JobListDto listJobs() {
        return new JobListDto(allJobs().stream().map(OpenJob::describe).toList());
    }

    public OpenModel model(String id) {
        return findModel(id).orElseThrow(() -> Refusal.missing("model", id));
    }

    public OpenJob job(String id) {
        return findJob(id).orElseThrow(() -> Refusal.missing("job", id));
    }

    synchronized Optional<OpenModel> findModel(String id) {
        return Optional.ofNullable(models.get(id));
    }

    synchronized Optional<OpenJob> findJob(String id) {
        return Optional.ofNullable(jobs.get(id));
    }

    private synchronized List<OpenModel> allModels() {
        return List.copyOf(models.values());
    }

    private synchronized List<OpenJob> allJobs() {
        return List.copyOf(jobs.values());
    }
}

package org.modetune.rest.jobs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.update.UpdateResult;
import org.modetune.formats.Names;
import org.modetune.job.FileJob;
import org.modetune.job.Job;
import org.modetune.rest.contract.ModelSourceDto;
import org.modetune.rest.contract.RunDto;
import org.modetune.rest.store.DataFolder;
import org.modetune.rest.store.Json;
import org.modetune.rest.store.Refusal;
import org.modetune.rest.store.Refusal.Kind;
import org.modetune.rest.store.Upload;

/**
 * A model that a job reads from files. Each edit of that job and each restart reads it anew, so its values and its
 * revision are kept here, on disk, and are given to whichever host was read last.
 */
final class FileModel extends OpenModel {
    /** Matrices whose sizes differ by less than this share differ by rounding. */
    private static final double ROUNDING = 1e-12;

    private final OpenJob owner;
    private final Path file;
    private final long origin;

    /** It is null if the stored values cannot be read. */
    private volatile @Nullable AppliedValues applied;

    private @Nullable Given given;

    private record Given(HostModel host, Map<String, Double> values) {}

    /** Takes what makes the job that reads it, since each needs the other. */
    FileModel(String id, ModelSourceDto source, long origin, DataFolder data, Function<FileModel, OpenJob> owner) {
        super(id, source);
        this.origin = origin;
        this.file = data.models().resolve(id + ".json");
        this.applied = AppliedValues.read(file, origin).orElse(null);
        this.owner = owner.apply(this);
    }

    @Override
    public String name() {
        return owner.name();
    }

    @Override
    Optional<OpenJob> owner() {
        return Optional.of(owner);
    }

    private AppliedValues applied() {
        return Optional.ofNullable(applied)
                .orElseThrow(() -> new InputException("the values that were applied to this model cannot be read:"
                        + " restore its original values, and run the update again"));
    }

    @Override
    synchronized HostModel host() {
        return hostWith(owner.modelFiles().job(), applied().values());
    }

    /** Gives a job's host these values, and for all other parameters those of its files. */
    private HostModel hostWith(Job job, Map<String, Double> values) {
        HostModel host = job.host();
        Given wanted = new Given(host, values);
        if (!wanted.equals(given)) {
            ModelSnapshot now = host.snapshot();
            Map<String, Double> changes = new LinkedHashMap<>(job.model().values());
            changes.putAll(values);
            changes.entrySet().removeAll(now.values().entrySet());
            if (!changes.isEmpty()) {
                host.apply(now.revision(), changes);
            }
            given = wanted;
        }
        return host;
    }

    @Override
    String revisionOf(ModelSnapshot snapshot) {
        return Long.toString(applied().revision());
    }

    @Override
    public boolean seemsAt(String revision) {
        AppliedValues now = applied;
        return now != null && Long.toString(now.revision()).equals(revision);
    }

    @Override
    public boolean needsResult() {
        return false;
    }

    @Override
    public synchronized void apply(RunDto run, Map<String, Double> values, Optional<UpdateResult> result)
            throws IOException {
        if (!seemsAt(run.getRevision())) {
            throw Refusal.stale();
        }
        change(applied().after(run, values));
    }

    @Override
    public boolean canRevert(String runId) {
        AppliedValues now = applied;
        return now != null && now.runId().equals(runId);
    }

    @Override
    public synchronized void revert(String runId) throws IOException {
        if (!canRevert(runId)) {
            throw Refusal.stale();
        }
        change(applied().next(applied().previous()));
    }

    /** Gives every parameter the value that the files have. */
    synchronized void restore() throws IOException {
        AppliedValues now = applied;
        if (now == null) {
            // No run may match the new revision, and the last one is not known.
            change(AppliedValues.none(origin, origin + System.currentTimeMillis()));
        } else if (!now.values().isEmpty()) {
            change(now.next(Map.of()));
        }
    }

    /** The host may refuse the values, so it comes first. If the disk then refuses them, {@link #host} takes them back. */
    private void change(AppliedValues next) throws IOException {
        hostWith(owner.modelFiles().job(), next.values());
        keep(next);
    }

    private void keep(AppliedValues next) throws IOException {
        Json.store(file, next);
        applied = next;
    }

    /** Prepares for an edit of its job, unless that would take away what the applied values have done. */
    synchronized void redefine(JobFiles before, JobFiles after) throws IOException {
        var was = before.document().definitions();
        var is = after.document().definitions();
        if (was.equals(is)) {
            return;
        }
        Map<String, Double> values = applied().values();
        for (String name : values.keySet()) {
            if (!Objects.equals(was.get(name), is.get(name))) {
                throw lost("the value that was applied to " + Names.quote(name));
            }
        }
        if (!values.isEmpty()
                && !areAlike(host().snapshot(), hostWith(after.job(), values).snapshot())) {
            throw lost("a part of what the applied values changed");
        }
        keep(applied().next(values));
    }

    private static InputException lost(String what) {
        return new InputException("with this change, the model would lose " + what
                + ": restore its original values first, or download the model and add it anew");
    }

    private static boolean areAlike(ModelSnapshot one, ModelSnapshot other) {
        return areAlike(one.stiffness(), other.stiffness()) && areAlike(one.mass(), other.mass());
    }

    private static boolean areAlike(SymmetricMatrix one, SymmetricMatrix other) {
        return Math.abs(sizeOf(one) - sizeOf(other)) <= ROUNDING * sizeOf(one);
    }

    private static double sizeOf(SymmetricMatrix matrix) {
        DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
        matrix.forEachEntry((row, column, value) -> sizes.accept(Math.abs(value)));
        return sizes.getSum();
    }

    @Override
    synchronized Optional<Double> originalOf(String parameter) {
        return owner.modelFiles()
                .job()
                .model()
                .parameter(parameter)
                .filter(own -> applied().values().containsKey(parameter))
                .map(Parameter::nominal);
    }

    synchronized InputStream zip(DataFolder data, Function<String, Optional<OpenJob>> jobs) throws IOException {
        Upload upload = owner.upload().filter(own -> !owner.isOffered()).orElseThrow(FileModel::notUploaded);
        if (!Files.isDirectory(upload.folder())) {
            throw Kind.NOT_FOUND.because("the model has been closed");
        }
        Optional<OpenJob> tested =
                applied().jobId().isEmpty() ? owner() : jobs.apply(applied().jobId());
        JobFiles files = owner.files();
        return new ModelArchive(
                        (FileJob) files.job(),
                        upload,
                        Optional.of(files.document()).filter(own -> owner.isEdited()))
                .open(data, tested.map(OpenJob::files));
    }

    static Refusal notUploaded() {
        return Kind.CONFLICT.because("only an uploaded model can be downloaded");
    }

    void deleteValues() throws IOException {
        Files.deleteIfExists(file);
    }
}

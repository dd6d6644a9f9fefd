package org.modetune.rest.state;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Receipt;
import org.modetune.api.host.StaleRevisionException;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.UpdatingService;
import org.modetune.job.FileJob;
import org.modetune.rest.contract.ModelDto;
import org.modetune.rest.contract.ModelParameterDto;
import org.modetune.rest.contract.ModelSourceDto;
import org.modetune.rest.contract.ModelSummaryDto;

/** A model that clients can see. Its lock keeps this server's applies, reverts and downloads apart. */
public final class OpenModel {
    private final String id;
    private final ModelSourceDto source;
    private final HostModel host;
    private final Supplier<String> name;
    private final @Nullable String jobId;
    private final @Nullable ModelArchive archive;
    private volatile String lastSeen = "";
    private @Nullable String appliedJobId;

    private OpenModel(
            String id,
            ModelSourceDto source,
            HostModel host,
            Supplier<String> name,
            @Nullable String jobId,
            @Nullable ModelArchive archive) {
        this.id = id;
        this.source = source;
        this.host = host;
        this.name = name;
        this.jobId = jobId;
        this.archive = archive;
    }

    static OpenModel registered(HostModel host) {
        return new OpenModel(Ids.next(), ModelSourceDto.APPLICATION, host, host::name, null, null);
    }

    static OpenModel offered(String id, HostModel host) {
        return new OpenModel(id, ModelSourceDto.SERVER, host, () -> id, id, null);
    }

    static OpenModel uploaded(String name, String jobId, FileJob job, Upload upload) {
        return new OpenModel(
                Ids.next(), ModelSourceDto.UPLOAD, job.host(), () -> name, jobId, new ModelArchive(job, upload));
    }

    String id() {
        return id;
    }

    HostModel host() {
        return host;
    }

    String name() {
        return name.get();
    }

    Optional<String> jobId() {
        return Optional.ofNullable(jobId);
    }

    synchronized ModelSnapshot snapshot() {
        ModelSnapshot snapshot = host.snapshot();
        lastSeen = Long.toString(snapshot.revision());
        return snapshot;
    }

    /** Tells whether the model was at a revision when last seen. Asking the host might make it assemble its matrices. */
    boolean seemsAt(String revision) {
        return lastSeen.equals(revision);
    }

    synchronized Receipt apply(UpdatingService updating, UpdateResult result, String fromJobId) {
        Receipt receipt = updating.apply(host, result);
        appliedJobId = fromJobId;
        lastSeen = Long.toString(receipt.revision());
        return receipt;
    }

    synchronized void revert(Receipt receipt) {
        requireAt(receipt.revision());
        host.revert(receipt);
        lastSeen = "";
    }

    void requireAt(long revision) {
        long now = snapshot().revision();
        if (now != revision) {
            throw new StaleRevisionException(revision, now);
        }
    }

    ModelSummaryDto summary() {
        return new ModelSummaryDto(id, name(), source).jobId(jobId);
    }

    public ModelDto describe() {
        ModelSnapshot now = snapshot();
        List<ModelParameterDto> parameters = now.parameters().stream()
                .map(parameter -> new ModelParameterDto(parameter.name(), parameter.nominal()))
                .toList();
        return new ModelDto(id, name(), source, now.dofs().size(), Long.toString(now.revision()), parameters)
                .jobId(jobId);
    }

    synchronized InputStream zip(DataFolder data, Function<String, Optional<OpenJob>> jobs) throws IOException {
        if (archive == null) {
            throw Refusal.Kind.CONFLICT.because("only an uploaded model can be downloaded");
        }
        return archive.open(
                data,
                Optional.ofNullable(appliedJobId).or(this::jobId).flatMap(jobs).map(OpenJob::files));
    }
}

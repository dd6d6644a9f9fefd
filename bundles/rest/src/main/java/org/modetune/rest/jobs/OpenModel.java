package org.modetune.rest.jobs;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.UpdateResult;
import org.modetune.rest.contract.ModelDto;
import org.modetune.rest.contract.ModelParameterDto;
import org.modetune.rest.contract.ModelSourceDto;
import org.modetune.rest.contract.ModelSummaryDto;
import org.modetune.rest.contract.RunDto;

/** A model that clients can see. Its lock keeps apart this server's applies, reverts, downloads and edits of its jobs. */
public abstract sealed class OpenModel permits ApplicationModel, FileModel {
    private final String id;
    private final ModelSourceDto source;

    OpenModel(String id, ModelSourceDto source) {
        this.id = id;
        this.source = source;
    }

    public String id() {
        return id;
    }

    public abstract String name();

    /** Returns the job that the model came with. */
    abstract Optional<OpenJob> owner();

    /** Returns the host, with its present values. */
    abstract HostModel host();

    /** Returns the revision that clients know a snapshot by. The caller has held the lock since it took that. */
    abstract String revisionOf(ModelSnapshot snapshot);

    /** Tells whether the model was at a revision when last seen. Asking the host might make it assemble its matrices. */
    public abstract boolean seemsAt(String revision);

    /** Tells whether an apply needs a run's whole result, which is only in memory. */
    public abstract boolean needsResult();

    public abstract void apply(RunDto run, Map<String, Double> values, Optional<UpdateResult> result)
            throws IOException;

    /** Tells whether the model was last changed by this run, as far as is known. */
    public abstract boolean canRevert(String runId);

    public abstract void revert(String runId) throws IOException;

    /** Returns the value that a parameter has in the model's files, if another has been applied. */
    abstract Optional<Double> originalOf(String parameter);

    ModelSummaryDto summary() {
        return new ModelSummaryDto(id, name(), source)
                .jobId(owner().map(OpenJob::id).orElse(null));
    }

    synchronized ModelDto describe() {
        ModelSnapshot now = host().snapshot();
        List<ModelParameterDto> parameters = now.parameters().stream()
                .map(parameter -> new ModelParameterDto(parameter.name(), parameter.nominal())
                        .original(originalOf(parameter.name()).orElse(null)))
                .toList();
        return new ModelDto(id, name(), source, now.dofs().size(), revisionOf(now), parameters)
                .jobId(summary().getJobId());
    }
}

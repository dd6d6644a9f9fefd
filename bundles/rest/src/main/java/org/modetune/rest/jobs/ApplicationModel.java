package org.modetune.rest.jobs;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Receipt;
import org.modetune.api.host.StaleRevisionException;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.UpdatingService;
import org.modetune.rest.contract.ModelSourceDto;
import org.modetune.rest.contract.RunDto;
import org.modetune.rest.store.Ids;
import org.modetune.rest.store.Refusal;
import org.modetune.rest.store.Refusal.Kind;

/** A model that an application has open. Its values and revisions are the application's. */
final class ApplicationModel extends OpenModel {
    private final HostModel host;
    private final UpdatingService updating;
    private volatile String lastSeen = "";
    private volatile @Nullable Applied last;

    private record Applied(String runId, Receipt receipt) {}

    ApplicationModel(HostModel host, UpdatingService updating) {
        super(Ids.next(), ModelSourceDto.APPLICATION);
        this.host = host;
        this.updating = updating;
    }

    @Override
    public String name() {
        return host.name();
    }

    @Override
    Optional<OpenJob> owner() {
        return Optional.empty();
    }

    @Override
    HostModel host() {
        return host;
    }

    @Override
    String revisionOf(ModelSnapshot snapshot) {
        String revision = Long.toString(snapshot.revision());
        lastSeen = revision;
        return revision;
    }

    @Override
    public boolean seemsAt(String revision) {
        return lastSeen.equals(revision);
    }

    @Override
    public boolean needsResult() {
        return true;
    }

    @Override
    public synchronized void apply(RunDto run, Map<String, Double> values, Optional<UpdateResult> result) {
        requireAt(Long.parseLong(run.getRevision()));
        Receipt receipt = updating.apply(
                host,
                result.orElseThrow(() -> Kind.CONFLICT.because("this run is too old to be applied: run it again")));
        last = new Applied(run.getId(), receipt);
        lastSeen = Long.toString(receipt.revision());
    }

    @Override
    public boolean canRevert(String runId) {
        return receiptOf(runId)
                .filter(receipt -> seemsAt(Long.toString(receipt.revision())))
                .isPresent();
    }

    @Override
    public synchronized void revert(String runId) {
        Receipt receipt = receiptOf(runId).orElseThrow(Refusal::stale);
        requireAt(receipt.revision());
        host.revert(receipt);
        lastSeen = "";
    }

    private Optional<Receipt> receiptOf(String runId) {
        return Optional.ofNullable(last)
                .filter(applied -> applied.runId().equals(runId))
                .map(Applied::receipt);
    }

    private void requireAt(long revision) {
        ModelSnapshot now = host.snapshot();
        if (!revisionOf(now).equals(Long.toString(revision))) {
            throw new StaleRevisionException(revision, now.revision());
        }
    }

    @Override
    Optional<Double> originalOf(String parameter) {
        return Optional.empty();
    }
}

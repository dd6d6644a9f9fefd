package org.modetune.api.update;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionStage;
import org.modetune.api.InputException;
import org.modetune.api.Progress;
import org.osgi.annotation.versioning.ProviderType;

/** An update that is running or has ended. Thread-safe. */
@ProviderType
public interface Update {
    /** Completes with the result, or with an {@link InputException} if the request cannot be used. */
    CompletionStage<UpdateResult> result();

    /**
     * Waits for the result.
     *
     * @throws InputException if the request cannot be used
     * @throws UpdateAbortedException if the host, the solver or the service was stopped meanwhile
     */
    UpdateResult await() throws InterruptedException;

    /** Returns the latest progress. */
    Progress progress();

    /**
     * Asks the update to stop, and returns at once. The update then completes with the best point and bound so far,
     * or with a {@link CancellationException} if it has no point yet.
     */
    void cancel();
}

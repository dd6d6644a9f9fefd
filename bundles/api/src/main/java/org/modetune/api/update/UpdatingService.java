package org.modetune.api.update;

import java.util.List;
import java.util.function.Consumer;
import org.modetune.api.InputException;
import org.modetune.api.Progress;
import org.modetune.api.Vector;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Receipt;
import org.modetune.api.host.StaleRevisionException;
import org.osgi.annotation.versioning.ProviderType;

/** Tunes a host's parameters to measured modes. Thread-safe. */
@ProviderType
public interface UpdatingService {
    /**
     * Takes a snapshot of the host and starts to update it in the background. The host is never changed. If as many
     * updates are running as the settings allow, this one waits its turn, and its time limit counts from then.
     *
     * @param listener told of progress on the update's thread, so it should return quickly
     */
    Update start(HostModel host, UpdateRequest request, Consumer<Progress> listener);

    /** Starts an update with no listener. */
    default Update start(HostModel host, UpdateRequest request) {
        return start(host, request, progress -> {});
    }

    /**
     * Takes a snapshot of the host and prepares it for many updates. The batch does not wait for other updates, and uses as
     * many threads as one of them may. Close it after use.
     *
     * @param width the most updates to run at once. The threads and the memory may allow fewer
     */
    default Batch batch(HostModel host, int width) {
        throw new UnsupportedOperationException("this service runs no batches");
    }

    /**
     * Gives the host a result's values. If the host throws half-way, it is given back its old ones.
     *
     * @return what {@link HostModel#revert} needs
     * @throws StaleRevisionException if the host has changed since the update began, also by this same result
     */
    Receipt apply(HostModel host, UpdateResult result);

    /**
     * Checks a certificate against the problem rebuilt from the model and the request, without any solver.
     *
     * @throws InputException if the request does not fit the model
     */
    Verification verify(ModelSnapshot model, UpdateRequest request, Certificate certificate);

    /**
     * Returns the lowest natural frequencies in Hz, ascending: {@code count} of them, or as many as the model has. A
     * mode whose eigenvalue λ is negative beyond rounding is unstable, and has −√|λ| / 2π.
     *
     * @throws InputException if the matrices are not those of a structure
     */
    Vector frequencies(ModelSnapshot model, int count);

    /**
     * Finds for each measured mode the model's mode that matches it best.
     *
     * @throws InputException if the test does not fit the model
     */
    List<ModePair> correlate(ModelSnapshot model, ModalTest test);

    /** Does the same for the model as it was during a test, with that test's fixed values. */
    default List<ModePair> correlateSetup(ModelSnapshot model, TestSetup setup) {
        return correlate(setup.fixed().isEmpty() ? model : model.at(model.revision(), setup.fixed()), setup.test());
    }

    /**
     * Returns the modes that have those {@link #frequencies}, with their shapes.
     *
     * @throws InputException if the matrices are not those of a structure
     */
    default List<ModelMode> modes(ModelSnapshot model, int count) {
        throw new UnsupportedOperationException("this service gives no shapes");
    }

    /**
     * Predicts what planned tests will tell about the parameters, and places sensors if asked to. It works on the calling thread.
     *
     * @throws InputException if the request does not fit the model
     * @throws java.util.concurrent.CancellationException if that thread is interrupted
     */
    default PretestResult pretest(ModelSnapshot model, PretestRequest request) {
        throw new UnsupportedOperationException("this service plans no tests");
    }
}

package org.modetune.api.host;

import java.util.Map;
import org.modetune.api.InputException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A finite-element model that can be updated. An application registers one service for each open model.
 *
 * <p>Methods may be called from any thread, and at the same time.
 */
@ConsumerType
public interface HostModel {
    /** Returns the name by which users know this model. */
    String name();

    /** Returns the model as it is now. Later changes to the model leave the snapshot as it was. */
    ModelSnapshot snapshot();

    /**
     * Sets parameters to absolute values, all of them or none, and moves the model to a new revision.
     *
     * @param revision the revision of the snapshot from which the values were computed
     * @param values the new values by parameter name; parameters that are not named keep theirs
     * @return what {@link #revert} needs
     * @throws StaleRevisionException if the model is no longer at {@code revision}
     * @throws InputException if a name is unknown or a value is impossible
     */
    Receipt apply(long revision, Map<String, Double> values);

    /**
     * Undoes the apply that returned {@code receipt}.
     *
     * @throws StaleRevisionException if the model has changed since
     */
    default void revert(Receipt receipt) {
        apply(receipt.revision(), receipt.previousValues());
    }
}

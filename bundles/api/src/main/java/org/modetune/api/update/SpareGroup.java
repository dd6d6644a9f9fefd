package org.modetune.api.update;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A parameter that the model offers and the request leaves alone, and what freeing it would do. The figures are those of
 * {@link Objective#WEIGHTED}, whatever the request's objective is.
 */
@ProviderType
public interface SpareGroup {
    String name();

    /** Returns the part of the residual forces' strain energy that lies in its elements; NaN if it changes only mass. */
    double energyShare();

    /** Returns the part of the misfit that would go, to first order, if it were fitted along with the unknowns. */
    double fall();

    /** Returns the θ that it would then take, to first order in its flexibility or mass; NaN if the unknowns can do all that it does. */
    double theta();

    /** Tells whether it is the group to free next: its fall is beyond chance, and no other's is notably larger. */
    boolean isSuggested();
}

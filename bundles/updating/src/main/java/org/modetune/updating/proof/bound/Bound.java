package org.modetune.updating.proof.bound;

import java.util.List;
import java.util.Optional;
import org.modetune.api.Vector;
import org.modetune.api.solver.Proof;

/** A number that a checked proof shows something never falls below. Only {@link OnModel} speaks of the model. */
public sealed interface Bound {
    /** The objective is a sum of squares, which needs no proof. */
    OnModel EVIDENT = new OnModel(0, Optional.empty());

    double value();

    Optional<Proof> proof();

    /** A bound on the objective itself, at every point within the bounds. */
    record OnModel(double value, Optional<Proof> proof) implements Bound {}

    /**
     * A bound that holds while each mode's shape is the first of its vectors plus a combination of the others. That can
     * only raise the objective, so this is no bound on it.
     *
     * @param error the most by which the reduced objective was seen to exceed the full one, relative to it
     */
    record OnReducedModel(double value, Optional<Proof> proof, List<List<Vector>> bases, double error)
            implements Bound {}
}

package org.modetune.updating.proof.bound;

/** A number that a checked proof shows something never falls below. Only {@link OnModel} speaks of the model. */
public sealed interface Bound {
    double value();

    /** A bound on the objective itself, at every point within the bounds. */
    record OnModel(double value) implements Bound {}

    /**
     * A bound that holds while each mode's shape is confined to a few directions. That can only raise the objective, so this
     * is no bound on it. Only a certificate of format 1 has one.
     */
    record OnReducedModel(double value) implements Bound {}
}

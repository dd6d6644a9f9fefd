package org.modetune.api.solver;

/** Which sum-of-squares relaxations may be used to bound the objective from below. */
public enum Relaxation {
    /** The cheapest first, then tighter ones until the gap closes or time is up. */
    AUTO,
    /** All monomials up to the order in one block, as in Li, Dong and Wang (2018). */
    DENSE,
    /** As {@link #AUTO}, but only those that follow the objective's own structure. */
    SPARSE,
    /** No bound is sought. */
    NONE
}

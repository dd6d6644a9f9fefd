package org.modetune.api.update;

/** The measure of misfit between model and test that an update minimises. */
public enum Objective {
    /** The modal dynamic residual, equation (3) of Li, Dong and Wang (2018). It takes the measurements as exact. */
    RESIDUAL
}

package org.modetune.api.update;

/** The measure of misfit between model and test that an update minimises. */
public enum Objective {
    /** The modal dynamic residual, equation (3) of Li, Dong and Wang (2018). It takes the measurements as exact. */
    RESIDUAL,
    /** The residual's strain energy plus the misfit at the sensors, each over its error level. It allows for noise. */
    WEIGHTED,
    /** The differences of eigenvalues and of shapes between paired modes. It has no bound. */
    DIFFERENCE,
    /** The differences of eigenvalues, and a function of the MAC, between paired modes. It has no bound. */
    MAC;

    /** Tells whether it is a polynomial, so that a lower bound on it can be proved. */
    public boolean canBeBounded() {
        return this == RESIDUAL || this == WEIGHTED;
    }
}

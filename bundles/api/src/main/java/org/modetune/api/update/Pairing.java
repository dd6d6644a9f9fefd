package org.modetune.api.update;

/** How {@link Objective#DIFFERENCE} and {@link Objective#MAC} choose the model's mode for a measured one. */
public enum Pairing {
    /** By optimal assignment on MAC and frequency, anew at every point. */
    MAC,
    /**
     * By number, if the measured modes are named by numbers, and otherwise by ascending frequency. Rigid-body modes are
     * not counted, unless the numbers begin above them.
     */
    ORDER
}

package org.modetune.api.update;

/**
 * A measured mode and the model's mode that matches it.
 *
 * @param modelMode the place of the model's mode in ascending frequency, from 1; 0 if the measured mode has no
 *     counterpart, and then the frequency and the MAC are NaN
 * @param mac the modal assurance criterion of the two shapes at the sensors, from 0 to 1. Where the model's mode is
 *     repeated, it is that of the combination that fits best. It is NaN for a mode without a shape
 */
public record ModePair(String name, double measuredHz, int modelMode, double modelHz, double mac) {
    /** Returns a measured mode that has no counterpart in the model. */
    public static ModePair unpaired(String name, double measuredHz) {
        return new ModePair(name, measuredHz, 0, Double.NaN, Double.NaN);
    }

    public boolean isPaired() {
        return modelMode > 0;
    }

    public boolean hasMac() {
        return !Double.isNaN(mac);
    }

    /** Returns the model's frequency error, relative to the measured frequency. */
    public double frequencyError() {
        return modelHz / measuredHz - 1;
    }
}

package org.modetune.api.update;

/**
 * A measured mode and the model's mode that matches it.
 *
 * @param modelMode the place of the model's mode in ascending frequency, from 1
 * @param mac the modal assurance criterion of the two shapes at the sensors, from 0 to 1
 */
public record ModePair(String name, double measuredHz, int modelMode, double modelHz, double mac) {
    /** Returns the model's frequency error, relative to the measured frequency. */
    public double frequencyError() {
        return modelHz / measuredHz - 1;
    }
}

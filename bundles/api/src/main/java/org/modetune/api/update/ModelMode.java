package org.modetune.api.update;

import org.modetune.api.Vector;

/**
 * A natural mode of a model.
 *
 * @param number its place in ascending frequency, from 1 and with any rigid-body modes
 * @param frequencyHz negative if the mode is unstable, as in {@link UpdatingService#frequencies}
 * @param shape at all the model's DOFs, with unit modal mass. Its sign is arbitrary
 */
public record ModelMode(int number, double frequencyHz, Vector shape) {}

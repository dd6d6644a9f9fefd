package org.modetune.api.update;

import org.modetune.api.Vector;

/**
 * Another minimum of the objective that fits about as well as the best.
 *
 * @param theta its parameters, in the order of the request's unknowns
 */
public record Rival(Vector theta, double value) {}

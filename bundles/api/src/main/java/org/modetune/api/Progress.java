package org.modetune.api;

import java.util.OptionalDouble;

/**
 * Where a run stands.
 *
 * @param phase what is being done, in a few words for the user
 * @param value the lowest objective value found so far
 * @param lowerBound the highest bound proved so far
 */
public record Progress(String phase, OptionalDouble value, OptionalDouble lowerBound) {}

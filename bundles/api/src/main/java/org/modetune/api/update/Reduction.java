package org.modetune.api.update;

/**
 * A bound on a reduced model, in which each shape may vary in a few directions only. That can only raise the objective,
 * so this is no bound on the full problem.
 *
 * @param basisSize the number of directions for each mode
 * @param error the most by which the reduced objective exceeded the full one, relative to it, at points sampled within
 *     the bounds. At the best point they agree
 */
public record Reduction(double lowerBound, int basisSize, double error) {}

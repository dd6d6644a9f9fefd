package org.modetune.api.update;

import java.time.Duration;

/**
 * A moment at which an update's best value or a bound changed.
 *
 * @param elapsed the time since the update began to run
 * @param lowerBound the bound for the full problem: 0 if nothing better
 * @param reducedLowerBound the bound for the reduced model of that moment: 0 if nothing better
 */
public record Milestone(Duration elapsed, double value, double lowerBound, double reducedLowerBound) {}

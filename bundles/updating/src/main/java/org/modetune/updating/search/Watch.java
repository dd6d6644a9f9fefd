package org.modetune.updating.search;

import java.time.Duration;

/** What a stage may ask of the update's clock, and tell to whoever follows it. It is never asked for a result. */
public interface Watch {
    /** Announces what is being done, in a few words for the user. */
    void enter(String phase);

    /** Announces the objective at a point that was found. */
    void found(double value);

    /** Announces a solver's word for a bound on the objective. */
    void bounded(double lowerBound);

    /** Announces a solver's word for a bound on a reduced model's objective. */
    void boundedReduced(double lowerBound);

    Duration elapsed();

    Duration remaining();

    boolean isCancelled();
}

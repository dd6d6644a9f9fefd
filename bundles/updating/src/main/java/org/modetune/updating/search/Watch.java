package org.modetune.updating.search;

import java.time.Duration;

/** What a stage may ask of the update's clock, and tell to whoever follows it. It is never asked for a result. */
public interface Watch {
    /** Announces what is being done, in a few words for the user. */
    void enter(String phase);

    /** Announces the objective at a point that was found. */
    void found(double value);

    /** Announces a bound that was proved on the objective. */
    void bounded(double lowerBound);

    Duration elapsed();

    Duration remaining();

    boolean isCancelled();
}

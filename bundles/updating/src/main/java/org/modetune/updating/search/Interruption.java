package org.modetune.updating.search;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.modetune.linalg.TooLargeException;

/** Why a stage ended before its work was done. */
public enum Interruption {
    OUT_OF_TIME,
    OUT_OF_MEMORY,
    CANCELLED;

    /** Does work that keeps what it has found, and says what cut it short, if anything. */
    public static Optional<Interruption> during(Watch watch, Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (CancellationException stopped) {
            return Optional.of(watch.isCancelled() ? CANCELLED : OUT_OF_TIME);
        } catch (TooLargeException tooLarge) {
            return Optional.of(OUT_OF_MEMORY);
        }
    }
}

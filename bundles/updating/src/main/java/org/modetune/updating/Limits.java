package org.modetune.updating;

import java.time.Duration;
import org.modetune.api.update.UpdateRequest;

/**
 * How many updates run at once, and what each may use. A share does not depend on what else is running, and so neither
 * does a result.
 */
record Limits(int lanes, int threadsEach, long bytesEach, Duration timeLimit) {
    static final Limits DEFAULT = of(0, 0, 1, 0);

    /** Takes 0, or less, for the defaults. */
    static Limits of(int threads, long megabytes, int parallelUpdates, long seconds) {
        Runtime runtime = Runtime.getRuntime();
        int allThreads = threads > 0 ? threads : runtime.availableProcessors();
        long heap = runtime.maxMemory() / 4 * 3;
        long bytes = megabytes > 0 ? (long) Math.min(1e6 * (double) megabytes, (double) heap) : heap;
        int lanes = Math.max(1, Math.min(parallelUpdates, allThreads));
        return new Limits(
                lanes, allThreads / lanes, bytes / lanes, Duration.ofSeconds(seconds > 0 ? seconds : Long.MAX_VALUE));
    }

    UpdateRequest restrict(UpdateRequest request) {
        return request.timeLimit().compareTo(timeLimit) > 0 ? request.withTimeLimit(timeLimit) : request;
    }
}

package org.modetune.rest.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.modetune.rest.contract.RunDto;
import org.modetune.rest.store.Json;

/**
 * What is stored of a model that is read from files.
 *
 * @param origin the first revision, which stands for the files: other files make the values void
 * @param values those that differ from the files'
 * @param previous what a revert brings back
 * @param runId the run that made the last change, or nothing if none did
 * @param jobId the job whose test last gave values, or nothing
 */
record AppliedValues(
        int format,
        long origin,
        long revision,
        Map<String, Double> values,
        Map<String, Double> previous,
        String runId,
        String jobId) {
    private static final int FORMAT = 1;

    static AppliedValues none(long origin, long revision) {
        return new AppliedValues(FORMAT, origin, revision, Map.of(), Map.of(), "", "");
    }

    /** Returns nothing if the file is damaged, or is a later version's. */
    static Optional<AppliedValues> read(Path file, long origin) {
        try {
            return Optional.of(Files.exists(file) ? Json.readStored(file, AppliedValues.class) : none(origin, origin))
                    .filter(stored -> stored.format == FORMAT)
                    .map(stored -> stored.origin == origin ? stored : none(origin, origin));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    AppliedValues after(RunDto run, Map<String, Double> found) {
        Map<String, Double> all = new LinkedHashMap<>(values);
        all.putAll(found);
        return new AppliedValues(FORMAT, origin, revision + 1, all, values, run.getId(), run.getJobId());
    }

    /** Returns the next revision, which no run made. */
    AppliedValues next(Map<String, Double> others) {
        return new AppliedValues(FORMAT, origin, revision + 1, others, Map.of(), "", others.isEmpty() ? "" : jobId);
    }
}

package org.modetune.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A solver's result on one SDP.
 *
 * @param error the largest of the relative infeasibilities and gap, as the solver reports them
 */
record Timing(double seconds, int runs, int threads, double objective, double error) {
    interface Run {
        Timing once() throws IOException, InterruptedException;
    }

    /** Returns the median of 15 short runs, of 3 longer ones, or of as many as begin within 4 seconds. */
    static Timing median(Run run) throws IOException, InterruptedException {
        List<Timing> runs = new ArrayList<>();
        double total = 0;
        do {
            Timing timing = run.once();
            runs.add(timing);
            total += timing.seconds;
        } while (runs.size() < 15 && total < (runs.size() < 3 ? 4 : 1));
        runs.sort(Comparator.comparingDouble(Timing::seconds));
        Timing middle = runs.get((runs.size() - 1) / 2);
        return new Timing(middle.seconds, runs.size(), middle.threads, middle.objective, middle.error);
    }

    /** Does the same for Java, which first repeats the run for two seconds, so that its compiler has finished. */
    static Timing warmMedian(Run run) throws IOException, InterruptedException {
        for (double total = 0; total < 2; ) {
            total += run.once().seconds;
        }
        return median(run);
    }

    /** Takes off an overhead, but leaves a tenth of a millisecond, below which the difference is noise. */
    Timing less(double overhead) {
        return new Timing(Math.max(seconds - overhead, 1e-4), runs, threads, objective, error);
    }
}

package org.modetune.benchmarks;

import java.io.IOException;
import java.nio.file.Path;

/** One measurement against a target. */
interface Benchmark {
    /**
     * Measures, prints the figures, and tells whether the target is met.
     *
     * @param root the repository
     * @param reference the reference data
     */
    boolean run(Path root, Path reference) throws IOException, InterruptedException;
}

package org.modetune.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The last release, and the files that it wrote. */
public final class Released {
    /** What version 1.0.0 read and wrote. These files never change. */
    public static final Path FILES = Checkout.ROOT.resolve("integration-tests/fixtures/1.0.0");

    private static final Path ROOT = Checkout.ROOT.resolve("target/released");

    private Released() {}

    /** Returns a path in the release's own build, or skips the test if there is none. */
    public static Path built(String name) {
        assumeTrue(Files.exists(ROOT.resolve("built")), "the release is not built: run .ci/build-release");
        return ROOT.resolve(name);
    }

    /** Copies one of its jobs' folders into another, and returns that job with the release's metric spelt out. */
    public static Path jobWithItsMetric(String name, Path folder) throws IOException {
        Path job = Trees.copy(FILES.resolve(name), folder.resolve(name)).resolve("job.yaml");
        String text = Files.readString(job);
        return text.contains("objective: residual") ? job : Files.writeString(job, text + "metric: nominal\n");
    }

    /** Returns its stand-alone distribution, or skips the test. */
    public static Path home() {
        return built("features/distribution/target/modetune");
    }
}

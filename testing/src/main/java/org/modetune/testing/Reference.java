package org.modetune.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The data that the repository may not hold, in the folder that {@code modetune.reference} names. */
public final class Reference {
    private Reference() {}

    /** Returns a file or a folder of it, or skips the test if there is no reference data. */
    public static Path file(String name) {
        Path folder = Path.of(System.getProperty("modetune.reference"));
        assumeTrue(Files.isDirectory(folder), "no reference data in " + folder);
        return folder.resolve(name);
    }
}

package org.modetune.job.outline;

import java.nio.file.Path;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;

/** A job reader that can also say what a test offers, even one that does not fit its model. */
public interface Outliner {
    /**
     * Reads the files of one of a job's tests as its keys say.
     *
     * @param test the test's place in the job, from 0
     * @throws InputException if the files themselves cannot be read
     */
    TestOutline outline(Path file, int test, ModelSnapshot model);
}

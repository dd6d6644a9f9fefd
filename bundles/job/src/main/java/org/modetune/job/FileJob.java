package org.modetune.job;

import java.nio.file.Path;
import java.util.List;
import org.modetune.api.InputException;
import org.osgi.annotation.versioning.ProviderType;

/** A job that names its own model, which can therefore be saved as new files. */
@ProviderType
public interface FileJob extends Job {
    /** Returns the files that {@link #write} would write. */
    List<Path> outputs(Path folder);

    /**
     * Checks, without writing, what {@link #write} checks.
     *
     * @throws InputException if an input, or a file that Modetune did not write, would be replaced
     */
    void checkWritable(Path folder);

    /**
     * Writes the host's present state as new files, with a job that goes on from them.
     *
     * @return the new job file
     * @throws InputException as {@link #checkWritable} does
     */
    Path write(Path folder);
}

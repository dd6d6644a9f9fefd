package org.modetune.job;

import java.nio.file.Path;
import org.modetune.api.InputException;
import org.modetune.api.host.HostModel;
import org.osgi.annotation.versioning.ProviderType;

/** Reads job files, with the kinds of model that are installed. Thread-safe. */
@ProviderType
public interface JobReader {
    /**
     * Reads a job and every file that it names.
     *
     * @throws InputException naming the file, the line and the cause
     */
    FileJob read(Path file);

    /**
     * Reads a job for a model that is already open. Such a job has no {@code model}, and its parameters, which must be
     * the host's, have only {@code name}, {@code bounds} and {@code prior}.
     *
     * @throws InputException naming the file, the line and the cause
     */
    Job read(Path file, HostModel host);
}

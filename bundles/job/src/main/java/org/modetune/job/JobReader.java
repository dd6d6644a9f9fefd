package org.modetune.job;

import java.nio.file.Path;
import org.modetune.api.InputException;
import org.osgi.annotation.versioning.ProviderType;

/** Reads job files, with the kinds of model that are installed. Thread-safe. */
@ProviderType
public interface JobReader {
    /**
     * Reads a job and every file that it names.
     *
     * @throws InputException naming the file, the line and the cause
     */
    Job read(Path file);
}

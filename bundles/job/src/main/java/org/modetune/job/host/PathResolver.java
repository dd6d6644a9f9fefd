package org.modetune.job.host;

import java.nio.file.Path;
import org.modetune.api.InputException;
import org.modetune.formats.Node;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The only way from a name in a job to a file. It records each file as an input, which is then never overwritten, and
 * it may confine a job to one folder.
 */
@ProviderType
public interface PathResolver {
    /**
     * Returns the existing file that a value in the job names, relative to the job file.
     *
     * @throws InputException at the value's line, if there is no such file or the job may not read it
     */
    Path resolve(Node name);
}

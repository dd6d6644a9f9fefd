package org.modetune.launcher;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that the launcher runs once all bundles have started. */
@ConsumerType
public interface Application {
    /** Runs a command line and returns the process's exit status. */
    int run(List<String> arguments);

    /**
     * Called from another thread when the process is told to end, as by Ctrl-C.
     *
     * @return whether {@link #run} will return soon, and is worth waiting for
     */
    boolean cancel();
}

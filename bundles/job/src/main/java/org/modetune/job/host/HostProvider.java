package org.modetune.job.host;

import java.util.List;
import org.modetune.api.InputException;
import org.modetune.formats.Node;
import org.osgi.annotation.versioning.ConsumerType;

/** Opens one kind of model file. Register it as a service; a job chooses it by the keys under {@code model}. */
@ConsumerType
public interface HostProvider {
    /** Returns the keys under {@code model} that it reads. Any of them chooses it, and any other is an error. */
    List<String> modelKeys();

    /** Returns the keys of a parameter that it reads, besides {@code name} and {@code bounds}. */
    List<String> parameterKeys();

    /**
     * Reads a model. The keys have been checked, and each parameter has a {@code name} of its own.
     *
     * @param model the job's {@code model}
     * @param parameters the entries of the job's {@code parameters}, perhaps none; the host must offer each by its name
     * @throws InputException naming the file, the line and the cause
     */
    FileHost open(Node model, List<Node> parameters, PathResolver paths);
}

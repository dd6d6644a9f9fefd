package org.modetune.job.host;

import java.util.List;
import org.modetune.api.InputException;
import org.modetune.formats.Node;
import org.osgi.annotation.versioning.ConsumerType;

/** Opens one kind of model file. Register it as a service; a job chooses it by the keys under {@code model}. */
@ConsumerType
public interface HostProvider {
    /** Returns the keys under {@code model} that it needs. Any of them chooses it, if it knows all the keys that are there. */
    List<String> modelKeys();

    /** Returns the keys under {@code model} that it reads if they are there. Any further key is an error. */
    default List<String> optionalModelKeys() {
        return List.of();
    }

    /** Returns the keys of a parameter that it reads, besides {@code name}, {@code bounds}, {@code limits} and {@code prior}. */
    List<String> parameterKeys();

    /**
     * Tells whether a stranger's files may be given to it: it runs no program, touches no file but those that its
     * {@link PathResolver} returns, and puts no folder into its host's name. Only then can such a model be uploaded.
     */
    default boolean isConfinable() {
        return false;
    }

    /**
     * Reads a model. The keys have been checked, and each parameter has a {@code name} of its own.
     *
     * @param model the job's {@code model}
     * @param parameters the entries of the job's {@code parameters} and {@code groups}, perhaps none; one that the host does not offer is an error
     * @throws InputException naming the file, the line and the cause
     */
    FileHost open(Node model, List<Node> parameters, PathResolver paths);
}

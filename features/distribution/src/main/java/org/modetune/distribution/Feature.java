package org.modetune.distribution;

import java.util.List;
import java.util.stream.Stream;

/**
 * Bundles that are installed together.
 *
 * @param requires the names of the features that it needs
 * @param bundles what is always installed with it
 * @param provided what an application gets only if it has nothing of the kind
 */
public record Feature(
        String name,
        Kind kind,
        String description,
        List<String> requires,
        List<Artifact> bundles,
        List<Artifact> provided) {

    /** Where a feature goes. */
    public enum Kind {
        /** Published, and started with every command. */
        STANDARD,
        /** Published, and installed by the command that needs it. */
        OPTIONAL,
        /** Started with every command, and of no use in another application. */
        STAND_ALONE,
        /** On the launcher's class path. */
        CLASS_PATH
    }

    public boolean isPublished() {
        return kind == Kind.STANDARD || kind == Kind.OPTIONAL;
    }

    public List<Artifact> artifacts() {
        return Stream.concat(bundles.stream(), provided.stream()).toList();
    }
}

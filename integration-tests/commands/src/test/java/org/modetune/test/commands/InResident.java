package org.modetune.test.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Tests of what commands do. They share one {@link Resident}, and so must run one after the other. */
abstract class InResident {
    /** The working folder of the commands. It is empty when a test begins. */
    Path folder;

    private Resident resident;

    @RegisterExtension
    final BeforeEachCallback enter = context -> {
        resident = context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).getOrComputeIfAbsent(Resident.class);
        folder = resident.emptyFolder();
    };

    final Run run(Object... arguments) throws IOException, InterruptedException {
        return resident.run(arguments);
    }
}

package org.modetune.job.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.modetune.api.InputException;
import org.modetune.job.host.PathResolver;

/** Resolves names against the job file's folder, and remembers the files as inputs. */
final class JobFolder implements PathResolver {
    private final Set<Path> inputs = new LinkedHashSet<>();

    JobFolder(Path job) {
        inputs.add(job);
    }

    @Override
    public synchronized Path admit(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    Files.exists(file) ? file + " is not a file" : "the file " + file + " does not exist");
        }
        inputs.add(file);
        return file;
    }

    synchronized List<Path> inputs() {
        return List.copyOf(inputs);
    }
}

package org.modetune.job.host;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A model as files, and the entries of a job that reads them.
 *
 * @param files by its plain name, what writes each file to a given path, atomically; {@code job.yaml} is taken
 * @param model the job's {@code model}
 * @param parameters by name, each parameter's entries besides {@code name} and {@code bounds}: strings, numbers,
 *     lists and maps
 */
public record ModelFiles(
        Map<String, Consumer<Path>> files, Map<String, String> model, Map<String, Map<String, Object>> parameters) {
    public ModelFiles {
        files = Collections.unmodifiableMap(new LinkedHashMap<>(files));
        model = Collections.unmodifiableMap(new LinkedHashMap<>(model));
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }
}

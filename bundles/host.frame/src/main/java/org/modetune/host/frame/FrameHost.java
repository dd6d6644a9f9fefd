package org.modetune.host.frame;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Receipt;
import org.modetune.formats.Documents;
import org.modetune.formats.Names;
import org.modetune.formats.Node;
import org.modetune.formats.TextFiles;
import org.modetune.job.host.Change;
import org.modetune.job.host.FileHost;
import org.modetune.job.host.ModelFiles;

/** A frame model in memory. Thread-safe: an apply builds the whole next snapshot before it replaces the last. */
final class FrameHost implements FileHost {
    private static final String EXPORTED_FILE = "frame.yaml";

    private final Node document;
    private final Frame frame;
    private volatile ModelSnapshot current;

    FrameHost(Path file) {
        Node model = Documents.read(file);
        Frame assembled = Assembler.assemble(model);
        document = model;
        frame = assembled;
        current = model.located(() -> assembled.at(0, assembled.values()));
    }

    @Override
    public String name() {
        return String.valueOf(document.file().getFileName());
    }

    @Override
    public ModelSnapshot snapshot() {
        return current;
    }

    @Override
    public synchronized Receipt apply(long revision, Map<String, Double> values) {
        Change change = Change.of(current, revision, values);
        values.forEach((key, value) -> {
            if (value < 0) {
                throw new InputException(
                        "parameter " + Names.quote(key) + " cannot be " + value + ": it must not be negative");
            }
        });
        current = frame.at(change.receipt().revision(), change.values());
        return change.receipt();
    }

    @Override
    public ModelFiles export() {
        Map<String, Double> values = values();
        Map<String, Map<String, Object>> parameters = new LinkedHashMap<>();
        values.keySet().forEach(name -> parameters.put(name, Map.of()));
        return new ModelFiles(
                Map.of(EXPORTED_FILE, file -> TextFiles.write(file, out -> ModelWriter.write(document, values, out))),
                Map.of(FrameProvider.KEY, EXPORTED_FILE),
                parameters);
    }

    private Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        current.parameters().forEach(parameter -> values.put(parameter.name(), parameter.nominal()));
        return values;
    }
}

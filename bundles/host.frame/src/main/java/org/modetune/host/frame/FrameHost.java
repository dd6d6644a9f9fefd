package org.modetune.host.frame;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Receipt;
import org.modetune.api.host.StaleRevisionException;
import org.modetune.formats.Documents;
import org.modetune.formats.Names;
import org.modetune.formats.Node;
import org.modetune.formats.TextFiles;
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
        if (revision != current.revision()) {
            throw new StaleRevisionException(revision, current.revision());
        }
        Map<String, Double> next = values();
        Map<String, Double> previous = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            Double replaced = next.replace(name, value);
            if (replaced == null) {
                throw new InputException(
                        "unknown parameter " + Names.quote(name) + ": " + Names.suggest(name, next.keySet()));
            }
            if (!(value >= 0 && Double.isFinite(value))) {
                throw new InputException("parameter " + Names.quote(name) + " cannot be " + value
                        + ": it must be finite and not negative");
            }
            previous.put(name, replaced);
        });
        current = frame.at(revision + 1, next);
        return new Receipt(revision + 1, previous);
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

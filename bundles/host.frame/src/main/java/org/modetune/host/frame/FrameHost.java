package org.modetune.host.frame;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Receipt;
import org.modetune.formats.Documents;
import org.modetune.formats.Node;
import org.modetune.formats.TextFiles;
import org.modetune.job.host.Change;
import org.modetune.job.host.FileHost;
import org.modetune.job.host.ModelFiles;
import org.modetune.linalg.DenseKernels;

/** A frame model in memory. Thread-safe: an apply builds the whole next snapshot before it replaces the last. */
final class FrameHost implements FileHost {
    private static final String EXPORTED_FILE = "frame.yaml";

    private final Node document;
    private final Frame frame;
    private final List<String> warnings;
    private volatile ModelSnapshot current;

    FrameHost(Path file, List<Node> jobParameters, DenseKernels kernels) {
        Node model = Documents.read(file);
        Frame assembled = Assembler.assemble(model, jobParameters);
        JobRanges.check(jobParameters, assembled);
        document = model;
        frame = assembled;
        current = model.located(() -> assembled.at(0, assembled.values()));
        warnings = Mechanism.isPossibleIn(model)
                ? Mechanism.warning(frame.numbering(), current.stiffness(), kernels)
                        .map(text -> file + ": " + text)
                        .stream()
                        .toList()
                : List.of();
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
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public Optional<Map<Dof, Double>> motionOf(Dof dof) {
        return frame.numbering().motionOf(dof);
    }

    @Override
    public synchronized Receipt apply(long revision, Map<String, Double> values) {
        Change change = Change.of(current, revision, values);
        current = frame.at(change.receipt().revision(), change.values());
        return change.receipt();
    }

    @Override
    public ModelFiles export() {
        Map<String, Double> values = current.values();
        Map<String, Map<String, Object>> parameters = new LinkedHashMap<>();
        for (Variable variable : frame.variables()) {
            boolean inModel = Values.entriesUnder(document, "parameters").containsKey(variable.name());
            parameters.put(variable.name(), inModel ? Map.of() : inJob(variable.definition(), values));
        }
        return new ModelFiles(
                Map.of(EXPORTED_FILE, file -> write(file, values)),
                Map.of(FrameProvider.KEY, EXPORTED_FILE),
                parameters);
    }

    private void write(Path file, Map<String, Double> values) {
        TextFiles.write(file, out -> ModelWriter.write(UpdatedModel.of(document, frame.variables(), values), out));
    }

    /** Returns the entries with which a job defines a parameter again. */
    private static Map<String, Object> inJob(Definition definition, Map<String, Double> values) {
        Map<String, Object> entries = new LinkedHashMap<>();
        for (String key : Definition.OfProperty.KEYS) {
            definition
                    .node()
                    .find(key)
                    .ifPresent(node -> entries.put(
                            key,
                            node.isList() ? node.list().stream().map(Node::text).toList() : node.text()));
        }
        entries.computeIfPresent("nominal", (key, old) -> values.get(definition.name()));
        return entries;
    }
}

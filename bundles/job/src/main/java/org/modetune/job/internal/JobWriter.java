package org.modetune.job.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.formats.Node;
import org.modetune.formats.TextFiles;
import org.modetune.job.host.FileHost;
import org.modetune.job.host.ModelFiles;
import org.modetune.job.json.Json;

/** Writes a job's model as it is now, and a job that goes on from it. */
final class JobWriter {
    private static final String JOB = "job.yaml";

    /** Marks a folder whose files a later apply may replace. */
    private static final String HEADER =
            "# Written by Modetune. Another apply to this folder replaces this job and its model.\n";

    private final HostJob job;
    private final Path folder;
    private final ModelFiles model;
    private final Map<String, Object> modelEntries = new LinkedHashMap<>();

    JobWriter(HostJob job, FileHost host, Path folder) {
        this.job = job;
        this.folder = folder;
        this.model = host.export();
        modelEntries.putAll(model.model());
        modelEntries.putAll(host.exportedSettings());
    }

    List<Path> files() {
        return Stream.concat(Stream.of(JOB), model.files().keySet().stream())
                .map(folder::resolve)
                .toList();
    }

    void check() {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InputException(existing + ": this is not a folder that can be written to");
        }
        try {
            for (Path file : files()) {
                checkFile(file);
            }
        } catch (IOException e) {
            throw new InputException(folder + ": cannot read what is in this folder: " + e.getMessage(), e);
        }
    }

    private void checkFile(Path file) throws IOException {
        if (!Files.exists(file)) {
            return;
        }
        for (Path input : job.inputs()) {
            if (Files.exists(input) && Files.isSameFile(file, input)) {
                throw new InputException(file + ": this is an input of the job; write to another folder");
            }
        }
        if (!isEarlierOutput()) {
            throw new InputException(file + ": this file would be overwritten; write to another folder");
        }
    }

    private boolean isEarlierOutput() throws IOException {
        if (!Files.isRegularFile(folder.resolve(JOB))) {
            return false;
        }
        byte[] header = HEADER.getBytes(StandardCharsets.UTF_8);
        try (InputStream in = Files.newInputStream(folder.resolve(JOB))) {
            return Arrays.equals(header, in.readNBytes(header.length));
        }
    }

    Path write() {
        check();
        String text;
        try {
            Files.createDirectories(folder);
            text = jobText();
        } catch (IOException e) {
            throw new InputException(folder + ": cannot make this folder: " + e.getMessage(), e);
        }
        // The job comes last, so that a write that breaks off leaves none that runs on a mix of two models.
        Path file = folder.resolve(JOB);
        TextFiles.write(file, HEADER + "# The writing broke off: apply again.\n");
        model.files().forEach((name, content) -> content.accept(folder.resolve(name)));
        TextFiles.write(file, text);
        return file;
    }

    private String jobText() throws IOException {
        Node root = job.root();
        StringBuilder text = new StringBuilder(HEADER);
        text.append("model: ").append(Json.inline(modelEntries)).append('\n');
        ModelSnapshot now = job.host().snapshot();
        appendList(text, "parameters", HostJob.parameters(root), now);
        appendList(text, "groups", HostJob.groups(root), now);
        boolean listed =
                root.find("tests").isPresent() && !HostJob.testNodes(root).isEmpty();
        text.append(listed ? "tests:\n" : "");
        for (TestSection test : job.testSections()) {
            text.append(listed ? "  - " : "test: ")
                    .append(Json.inline(test(test)))
                    .append('\n');
        }
        job.plans().forEach(plan -> text.append((listed ? "  - " : "test: ") + Json.inline(plain(plan)) + "\n"));
        for (String key : root.entries().keySet()) {
            if (!List.of("model", "parameters", "groups", "test", "tests").contains(key)) {
                root.find(key).ifPresent(node -> text.append(key + ": " + Json.inline(plain(node)) + "\n"));
            }
        }
        return text.toString();
    }

    private void appendList(StringBuilder text, String key, List<Node> parameters, ModelSnapshot now) {
        text.append(parameters.isEmpty() ? "" : key + ":\n");
        for (Node parameter : parameters) {
            text.append("  - ").append(Json.inline(parameter(parameter, now))).append('\n');
        }
    }

    private Map<String, Object> test(TestSection section) throws IOException {
        Map<String, Object> test = entries(section.node());
        for (Map.Entry<String, Path> table : section.files().entrySet()) {
            test.put(table.getKey(), seenFromFolder(table.getValue()));
        }
        test.computeIfPresent("labels", (key, given) -> section.labels());
        return test;
    }

    private Map<String, Object> parameter(Node node, ModelSnapshot now) {
        String name = node.get("name").text();
        Map<String, Object> entries = new LinkedHashMap<>(Map.of("name", name));
        entries.putAll(model.parameters().getOrDefault(name, Map.of()));
        Parameter before = job.model().parameter(name).orElseThrow();
        Parameter after = now.parameter(name).orElseThrow();
        node.find("bounds")
                .map(Values::bounds)
                .ifPresent(bounds -> entries.put("bounds", restated(bounds, before, after)));
        // A parameter that has become 0 is fixed, since no factor moves it.
        UnknownReader.limits(node).ifPresent(limits -> {
            if (after.nominal() == 0) {
                entries.put("bounds", List.of(0.0, 0.0));
            } else {
                entries.put("limits", List.of(limits.lower(), limits.upper()));
            }
        });
        // The prior keeps its absolute width.
        if (after.nominal() != 0) {
            node.find("prior")
                    .ifPresent(prior ->
                            entries.put("prior", prior.number() * Math.abs(before.nominal() / after.nominal())));
        }
        return entries;
    }

    /** Returns the bounds on θ that allow the same absolute values around the new nominal value. */
    private static List<Double> restated(Bounds bounds, Parameter before, Parameter now) {
        if (now.nominal() == 0) {
            return List.of(0.0, 0.0);
        }
        double first = before.valueAt(bounds.lower()) / now.nominal() - 1;
        double second = before.valueAt(bounds.upper()) / now.nominal() - 1;
        return List.of(Math.min(first, second), Math.max(first, second));
    }

    private String seenFromFolder(Path file) throws IOException {
        Path from = folder.toRealPath();
        Path to = file.toRealPath();
        return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
                .toString()
                .replace(File.separatorChar, '/');
    }

    private static Object plain(Node node) {
        if (node.isList()) {
            return node.list().stream().map(JobWriter::plain).toList();
        }
        return node.isMapping() ? entries(node) : node.text();
    }

    private static Map<String, Object> entries(Node node) {
        Map<String, Object> entries = new LinkedHashMap<>();
        node.entries().keySet().forEach(key -> node.find(key).ifPresent(value -> entries.put(key, plain(value))));
        return entries;
    }
}

package org.modetune.rest.state;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modetune.formats.Documents;
import org.modetune.formats.Node;
import org.modetune.job.Job;
import org.modetune.report.InputFile;
import org.modetune.rest.contract.ParameterChoiceDto;
import org.modetune.rest.contract.SettingsDto;

/**
 * A job, and what was noted of its files when it was read.
 *
 * @param document the job file
 * @param draft its text, if the server wrote it
 */
record JobFiles(Job job, Node document, List<InputFile> inputs, Optional<String> draft) {
    static JobFiles of(Job job, Path folder, Optional<String> draft) throws IOException {
        List<InputFile> inputs = new ArrayList<>();
        for (Path file : job.inputs()) {
            inputs.add(InputFile.read(file, FileNames.of(file, folder)));
        }
        return new JobFiles(job, Documents.read(job.inputs().get(0)), List.copyOf(inputs), draft);
    }

    /** Returns a job file that asks for what a run does. It is JSON, which is YAML too. */
    String restated(SettingsDto changes) {
        Map<String, Object> root = entries(document);
        if (changes.getParameters() != null) {
            root.put(
                    "parameters",
                    changes.getParameters().stream().map(this::parameter).toList());
        }
        if (changes.getObjective() != null) {
            root.put("objective", changes.getObjective().toString());
        }
        Map<String, Object> test = entries(document.get("test"));
        Optional.ofNullable(changes.getFrequencyError()).ifPresent(level -> test.put("frequencyError", level));
        Optional.ofNullable(changes.getShapeError()).ifPresent(level -> test.put("shapeError", level));
        root.put("test", test);
        if (changes.getTimeLimit() != null) {
            Map<String, Object> solver =
                    document.find("solver").map(JobFiles::entries).orElseGet(LinkedHashMap::new);
            solver.put("timeLimit", changes.getTimeLimit());
            root.put("solver", solver);
        }
        return Json.write(root);
    }

    /** Returns another job file with this job's test, or with none, in place of its own. */
    static String withTest(Node other, Optional<JobFiles> tested) {
        Map<String, Object> root = entries(other);
        root.compute(
                "test",
                (key, own) ->
                        tested.map(files -> entries(files.document.get("test"))).orElse(null));
        return Json.write(root);
    }

    /** Returns the files that the job names, by their paths from the job file. */
    Map<String, Path> besideJob() {
        Path folder = job.inputs().get(0).resolveSibling("");
        Map<String, Path> files = new LinkedHashMap<>();
        job.inputs().stream()
                .skip(1)
                .forEach(file -> files.put(
                        folder.relativize(file.normalize()).toString().replace(File.separatorChar, '/'), file));
        return files;
    }

    private Map<String, Object> parameter(ParameterChoiceDto choice) {
        Map<String, Object> entries = new LinkedHashMap<>(Map.of("name", choice.getName()));
        document.find("parameters").map(Node::list).orElse(List.of()).stream()
                .filter(own -> own.get("name").text().equals(choice.getName()))
                .forEach(own -> entries.putAll(entries(own)));
        entries.put("bounds", List.of(choice.getLower(), choice.getUpper()));
        entries.compute("prior", (key, own) -> choice.getPrior());
        return entries;
    }

    private static Map<String, Object> entries(Node mapping) {
        Map<String, Object> entries = new LinkedHashMap<>();
        mapping.entries().forEach((key, value) -> entries.put(key, plain(value)));
        return entries;
    }

    private static @Nullable Object plain(Node node) {
        if (node.isMapping()) {
            return entries(node);
        }
        if (node.isList()) {
            return node.list().stream().map(JobFiles::plain).toList();
        }
        return node.isScalar() ? node.text() : null;
    }
}

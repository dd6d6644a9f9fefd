package org.modetune.rest.runs;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.UpdateRequest;
import org.modetune.rest.contract.MetricDto;
import org.modetune.rest.contract.ParameterChoiceDto;
import org.modetune.rest.contract.SettingsDto;
import org.modetune.rest.contract.TestChoiceDto;
import org.modetune.rest.document.JobDocument;
import org.modetune.rest.jobs.StatedSettings;
import org.modetune.rest.store.Json;

/** Writes a run's settings into its job's file. */
final class JobText {
    private JobText() {}

    /** Returns a job file that asks for what a run does, given the client's changes and the request that they made. */
    static JobDocument restated(JobDocument job, SettingsDto changes, UpdateRequest request) {
        ObjectNode root = job.tree();
        if (changes.getParameters() != null) {
            parameters(job, changes.getParameters(), request.tests(), root.putArray("parameters"));
        }
        Optional.ofNullable(changes.getObjective()).ifPresent(name -> root.put("objective", name.toString()));
        Optional.ofNullable(changes.getMetric())
                .filter(name -> root.has("metric") || name != MetricDto.UPDATED)
                .ifPresent(name -> root.put("metric", name.toString()));
        List<ObjectNode> tests = JobDocument.testsOf(root).stream()
                .filter(test -> test.has("modes"))
                .toList();
        for (int t = 0; t < tests.size(); t++) {
            restate(tests.get(t), request.tests().get(t).name(), changes);
        }
        Optional.ofNullable(changes.getTimeLimit())
                .ifPresent(seconds -> root.withObjectProperty("solver").put("timeLimit", seconds));
        ObjectNode levelled = root.path("solver").has("rangeLevel") ? root.withObjectProperty("solver") : root;
        Optional.ofNullable(changes.getRangeLevel()).ifPresent(level -> levelled.put("rangeLevel", level));
        return JobDocument.of(root);
    }

    private static void restate(ObjectNode test, String name, SettingsDto changes) {
        Optional.ofNullable(changes.getFrequencyError()).ifPresent(level -> test.put("frequencyError", level));
        Optional.ofNullable(changes.getShapeError()).ifPresent(level -> test.put("shapeError", level));
        TestChoiceDto choice = TestChanges.choiceFor(name, changes);
        BiConsumer<String, Map<String, ?>> merge = (key, added) -> added.forEach(
                (entry, value) -> test.withObjectProperty(key).set(entry, Json.MAPPER.valueToTree(value)));
        merge.accept("fixed", choice.getFixed());
        merge.accept("pairs", choice.getPairs());
        merge.accept("forbid", choice.getForbid());
    }

    /** One that a test fixes stays in the list, since its entry may be what defines it. */
    private static void parameters(
            JobDocument job, List<ParameterChoiceDto> chosen, List<TestSetup> tests, ArrayNode list) {
        Map<String, ObjectNode> entries = new LinkedHashMap<>();
        job.parameters().forEach(own -> entries.put(own.path("name").asText(), own.remove(JobDocument.RANGE_KEYS)));
        for (ParameterChoiceDto choice : chosen) {
            ObjectNode entry = list.addObject().put("name", choice.getName());
            Optional.ofNullable(entries.remove(choice.getName())).ifPresent(entry::setAll);
            entry.putArray(StatedSettings.isAbsolute(choice) ? "limits" : "bounds")
                    .add(choice.getLower())
                    .add(choice.getUpper());
            Optional.ofNullable(choice.getPrior()).ifPresent(prior -> entry.put("prior", prior));
        }
        entries.forEach((name, entry) -> {
            if (tests.stream().anyMatch(test -> test.fixed().containsKey(name))) {
                list.add(entry);
            }
        });
    }
}

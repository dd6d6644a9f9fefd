package org.modetune.rest.state;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.UpdateRequest;
import org.modetune.formats.Node;
import org.modetune.rest.contract.MetricDto;
import org.modetune.rest.contract.ParameterChoiceDto;
import org.modetune.rest.contract.SettingsDto;
import org.modetune.rest.contract.TestChoiceDto;

/** Job files that differ from a given one. They are JSON, which is YAML too. */
final class JobText {
    private static final List<String> RANGE_KEYS = List.of("bounds", "limits", "prior");

    private JobText() {}

    /** Returns a job file that asks for what a run does, given the client's changes and the request that they made. */
    static String restated(Node job, SettingsDto changes, UpdateRequest request) {
        Map<String, Object> root = entries(job);
        if (changes.getParameters() != null) {
            root.put("parameters", parameters(job, changes.getParameters(), request.tests()));
        }
        Optional.ofNullable(changes.getObjective()).ifPresent(name -> root.put("objective", name.toString()));
        Optional.ofNullable(changes.getMetric())
                .filter(name -> root.containsKey("metric") || name != MetricDto.UPDATED)
                .ifPresent(name -> root.put("metric", name.toString()));
        List<Node> own = job.find("tests").map(Node::list).orElseGet(() -> List.of(job.get("test")));
        List<Map<String, Object>> tests = IntStream.range(0, own.size())
                .mapToObj(t -> test(own.get(t), request.tests().get(t).name(), changes))
                .toList();
        root.replace("tests", tests);
        root.replace("test", tests.get(0));
        Map<String, Object> solver = entries(job, "solver");
        Optional.ofNullable(changes.getTimeLimit()).ifPresent(seconds -> solver.put("timeLimit", seconds));
        Optional.ofNullable(changes.getRangeLevel())
                .ifPresent(level -> (solver.containsKey("rangeLevel") ? solver : root).put("rangeLevel", level));
        if (!solver.isEmpty()) {
            root.put("solver", solver);
        }
        return Json.write(root);
    }

    /** Returns a job file with the tests of another, or with none, in place of its own. */
    static String withTests(Node job, Optional<Node> tested) {
        Map<String, Object> root = entries(job);
        for (String key : List.of("test", "tests")) {
            root.compute(
                    key,
                    (same, own) -> tested.flatMap(other -> other.find(key))
                            .map(JobText::plain)
                            .orElse(null));
        }
        return Json.write(root);
    }

    private static Map<String, Object> test(Node node, String name, SettingsDto changes) {
        Map<String, Object> test = entries(node);
        Optional.ofNullable(changes.getFrequencyError()).ifPresent(level -> test.put("frequencyError", level));
        Optional.ofNullable(changes.getShapeError()).ifPresent(level -> test.put("shapeError", level));
        TestChoiceDto choice = TestChanges.choiceFor(name, changes);
        BiConsumer<String, Map<String, ?>> merge = (key, added) -> {
            if (!added.isEmpty()) {
                Map<String, Object> all = entries(node, key);
                all.putAll(added);
                test.put(key, all);
            }
        };
        merge.accept("fixed", choice.getFixed());
        merge.accept("pairs", choice.getPairs());
        merge.accept("forbid", choice.getForbid());
        return test;
    }

    /** One that a test fixes stays in the list, since its entry may be what defines it. */
    private static List<Map<String, Object>> parameters(
            Node job, List<ParameterChoiceDto> chosen, List<TestSetup> tests) {
        Map<String, Map<String, Object>> definitions = new LinkedHashMap<>();
        for (Node own : job.find("parameters").map(Node::list).orElse(List.of())) {
            Map<String, Object> entries = entries(own);
            RANGE_KEYS.forEach(entries::remove);
            definitions.put(own.get("name").text(), entries);
        }
        List<Map<String, Object>> parameters = new ArrayList<>();
        for (ParameterChoiceDto choice : chosen) {
            Map<String, Object> entries = new LinkedHashMap<>(Map.of("name", choice.getName()));
            Optional.ofNullable(definitions.remove(choice.getName())).ifPresent(entries::putAll);
            entries.put(
                    Requests.isAbsolute(choice) ? "limits" : "bounds", List.of(choice.getLower(), choice.getUpper()));
            Optional.ofNullable(choice.getPrior()).ifPresent(prior -> entries.put("prior", prior));
            parameters.add(entries);
        }
        definitions.forEach((name, entries) -> {
            if (tests.stream().anyMatch(test -> test.fixed().containsKey(name))) {
                parameters.add(entries);
            }
        });
        return parameters;
    }

    private static Map<String, Object> entries(Node parent, String key) {
        return parent.find(key).map(JobText::entries).orElseGet(LinkedHashMap::new);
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
            return node.list().stream().map(JobText::plain).toList();
        }
        return node.isScalar() ? node.text() : null;
    }
}

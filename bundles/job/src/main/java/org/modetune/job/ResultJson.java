package org.modetune.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.Vector;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.UpdateResult;
import org.modetune.job.json.Json;
import org.modetune.job.json.ResultFields;

/** Results as JSON. A number that is not finite becomes {@code null}. */
public final class ResultJson {
    private static final int FORMAT = 1;

    private ResultJson() {}

    /**
     * Returns the result of an update.
     *
     * @param model the snapshot that was updated, whose DOFs label the shapes
     */
    public static String ofUpdate(UpdateResult result, ModelSnapshot model) {
        return of(ResultFields.of(result, model.dofs()));
    }

    /** Returns the same, with the job's tests, and their matches and warnings. */
    public static String ofUpdate(UpdateResult result, ModelSnapshot model, Job job) {
        return of(withTests(ResultFields.of(result, model.dofs()), job, result.warnings()));
    }

    /** Returns a model's frequencies, and the measured modes of one test after another beside the model's. */
    public static String ofModes(Vector frequenciesHz, List<ModePair> pairs, Job job) {
        List<Map<String, Object>> modes = new ArrayList<>();
        List<TestSetup> tests = job.tests();
        int test = 0;
        int end = 0;
        for (ModePair pair : pairs) {
            if (modes.size() == end && test < tests.size()) {
                end += tests.get(test++).test().modes().size();
            }
            modes.add(ResultFields.pair(pair, Math.max(1, test)));
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("frequenciesHz", ResultFields.numbers(frequenciesHz));
        json.put("modes", modes);
        return of(withTests(json, job, warningsOf(frequenciesHz)));
    }

    /** Returns the warnings that {@link #ofModes} adds to the job's. */
    public static List<String> warningsOf(Vector frequenciesHz) {
        return frequenciesHz.size() > 0 && frequenciesHz.get(0) < 0
                ? List.of(
                        "The model is unstable: it would buckle or collapse, and cannot be updated as it is. A negative frequency stands for a negative eigenvalue. Check the signs and"
                                + " the supports in its stiffness matrix, any preload, and that it was exported with all its digits.")
                : List.of();
    }

    private static Map<String, Object> withTests(Map<String, Object> json, Job job, List<String> warnings) {
        json.put("tests", job.tests().stream().map(ResultJson::test).toList());
        List<Map<String, Object>> matches = IntStream.range(0, job.tests().size())
                .boxed()
                .flatMap(test -> job.matchesOf(test).stream().map(match -> match(match, test + 1)))
                .toList();
        if (!matches.isEmpty()) {
            json.put("matches", matches);
        }
        json.put(
                "warnings",
                Stream.concat(job.testWarnings().stream(), warnings.stream()).toList());
        return json;
    }

    private static Map<String, Object> test(TestSetup setup) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", setup.name());
        json.put("sensors", setup.test().sensors().stream().map(Sensor::name).toList());
        json.put("fixed", setup.fixed());
        return json;
    }

    private static Map<String, Object> match(NodeMatch match, int test) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("testNode", match.testNode());
        json.put("modelNode", match.modelNode());
        match.distance().ifPresent(distance -> json.put("distance", distance));
        json.put("sensors", match.sensors());
        json.put("test", test);
        return json;
    }

    /** Returns any other result, whose values are maps, lists, strings, numbers and booleans. */
    public static String of(Map<String, ?> fields) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("format", FORMAT);
        json.putAll(fields);
        return Json.indented(json);
    }
}

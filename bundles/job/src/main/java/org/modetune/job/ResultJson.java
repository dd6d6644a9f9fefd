package org.modetune.job;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.Vector;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.Reduction;
import org.modetune.api.update.UpdateResult;
import org.modetune.job.json.Json;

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
        return of(update(result, model));
    }

    /** Returns the same, with the matches and the warnings of the job's test. */
    public static String ofUpdate(UpdateResult result, ModelSnapshot model, Job job) {
        return of(withTest(update(result, model), job, result.warnings()));
    }

    private static Map<String, Object> update(UpdateResult result, ModelSnapshot model) {
        Map<String, Object> objective = new LinkedHashMap<>();
        objective.put("name", result.objective().name().toLowerCase(Locale.ROOT));
        objective.put("initial", result.initialValue());
        objective.put("value", result.value());
        objective.put("lowerBound", result.lowerBound());
        result.reduction().ifPresent(reduction -> objective.put("reducedLowerBound", reduction.lowerBound()));

        Map<String, Object> json = new LinkedHashMap<>();
        json.put("status", result.status().name());
        json.put("objective", objective);
        result.reduction().ifPresent(reduction -> json.put("reduction", reduction(reduction)));
        json.put(
                "parameters",
                result.parameters().stream().map(ResultJson::parameter).toList());
        if (!result.correlations().isEmpty()) {
            json.put(
                    "correlations",
                    result.correlations().stream().map(ResultJson::numbers).toList());
        }
        json.put(
                "modes",
                IntStream.range(0, result.initialModes().size())
                        .mapToObj(mode -> mode(
                                result.initialModes().get(mode),
                                result.updatedModes().get(mode)))
                        .toList());
        json.put(
                "expandedShapes",
                result.expandedShapes().stream()
                        .map(shape -> shape(shape, model.dofs()))
                        .toList());
        json.put("warnings", result.warnings());
        json.put("seconds", result.elapsed().toNanos() / 1e9);
        return json;
    }

    /** Returns a model's frequencies, and the measured modes beside the model's. */
    public static String ofModes(Vector frequenciesHz, List<ModePair> pairs, Job job) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("frequenciesHz", numbers(frequenciesHz));
        json.put("modes", pairs.stream().map(ResultJson::pair).toList());
        return of(withTest(json, job, List.of()));
    }

    private static Map<String, Object> withTest(Map<String, Object> json, Job job, List<String> warnings) {
        if (!job.matches().isEmpty()) {
            json.put("matches", job.matches().stream().map(ResultJson::match).toList());
        }
        json.put(
                "warnings",
                Stream.concat(job.testWarnings().stream(), warnings.stream()).toList());
        return json;
    }

    private static Map<String, Object> match(NodeMatch match) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("testNode", match.testNode());
        json.put("modelNode", match.modelNode());
        match.distance().ifPresent(distance -> json.put("distance", distance));
        json.put("sensors", match.sensors());
        return json;
    }

    /** Returns any other result, whose values are maps, lists, strings, numbers and booleans. */
    public static String of(Map<String, ?> fields) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("format", FORMAT);
        json.putAll(fields);
        return Json.indented(json);
    }

    private static List<Double> numbers(Vector vector) {
        return Arrays.stream(vector.toArray()).boxed().toList();
    }

    private static Map<String, Object> reduction(Reduction reduction) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("basisSize", reduction.basisSize());
        json.put("error", reduction.error());
        return json;
    }

    private static Map<String, Object> parameter(ParameterEstimate estimate) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", estimate.name());
        json.put("theta", estimate.theta());
        json.put("value", estimate.value());
        json.put("atBound", estimate.atBound());
        estimate.standardDeviation().ifPresent(deviation -> json.put("stdDev", deviation));
        return json;
    }

    private static Map<String, Object> mode(ModePair initial, ModePair updated) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", initial.name());
        json.put("measuredHz", initial.measuredHz());
        json.put("initialMode", initial.modelMode());
        json.put("initialHz", initial.modelHz());
        json.put("initialMac", initial.mac());
        json.put("updatedMode", updated.modelMode());
        json.put("updatedHz", updated.modelHz());
        json.put("updatedMac", updated.mac());
        return json;
    }

    private static Map<String, Object> pair(ModePair pair) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", pair.name());
        json.put("measuredHz", pair.measuredHz());
        json.put("modelMode", pair.modelMode());
        json.put("modelHz", pair.modelHz());
        json.put("mac", pair.mac());
        return json;
    }

    private static Map<String, Object> shape(Vector shape, List<Dof> dofs) {
        Map<String, Object> json = new LinkedHashMap<>();
        for (int row = 0; row < dofs.size(); row++) {
            json.put(dofs.get(row).label(), shape.get(row));
        }
        return json;
    }
}

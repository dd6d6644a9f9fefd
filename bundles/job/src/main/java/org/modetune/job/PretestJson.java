package org.modetune.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.modetune.api.Vector;
import org.modetune.api.update.ModelMode;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.PretestResult;
import org.modetune.api.update.Sensor;
import org.modetune.job.json.ResultFields;

/** A pretest's result as JSON. */
public final class PretestJson {
    private PretestJson() {}

    /** Returns the whole document, with some warnings, such as the job's, before the result's own. */
    public static String of(PretestResult result, List<String> earlierWarnings) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put(
                "frequenciesHz",
                result.modes().stream().map(ModelMode::frequencyHz).toList());
        json.put("rigidModes", result.rigidModeCount());
        json.put("measuredModes", result.measuredModes());
        json.put(
                "parameters",
                result.parameters().stream().map(PretestJson::parameter).toList());
        json.put("sensitivities", rows(result.sensitivities()));
        json.put("sensors", result.sensors().stream().map(Sensor::name).toList());
        json.put("candidates", result.candidateCount());
        json.put("visibilities", ResultFields.numbers(result.visibilities()));
        json.put("autoMac", rows(result.autoMac()));
        json.put("correlations", rows(result.correlations()));
        json.put("unseen", result.unseen());
        json.put("inseparable", result.inseparable());
        json.put(
                "warnings",
                Stream.concat(earlierWarnings.stream(), result.warnings().stream())
                        .toList());
        return ResultJson.of(json);
    }

    private static Map<String, Object> parameter(ParameterEstimate estimate) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", estimate.name());
        json.put("nominal", estimate.value());
        estimate.standardDeviation().ifPresent(deviation -> json.put("stdDev", deviation));
        return json;
    }

    private static List<List<Double>> rows(List<Vector> matrix) {
        return matrix.stream().map(ResultFields::numbers).toList();
    }
}

package org.modetune.job.json;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.api.host.Dof;
import org.modetune.api.update.Approximation;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.ModeShare;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.Rival;
import org.modetune.api.update.SensorFit;
import org.modetune.api.update.SpareGroup;
import org.modetune.api.update.UpdateResult;

/** The fields of an update's result, for {@link Json}, which writes NaN as {@code null}. */
public final class ResultFields {
    private ResultFields() {}

    /** Returns the fields, with the shapes labelled by the DOFs of the model that was updated. */
    public static Map<String, Object> of(UpdateResult result, List<Dof> dofs) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("status", result.status().name());
        json.put("objective", objective(result));
        json.put(
                "parameters",
                result.parameters().stream().map(ResultFields::parameter).toList());
        if (!result.correlations().isEmpty()) {
            json.put(
                    "correlations",
                    result.correlations().stream().map(ResultFields::numbers).toList());
        }
        result.approximation().ifPresent(account -> json.put("approximation", approximation(account)));
        json.put("rangeLevel", result.rangeLevel());
        json.put("rivals", result.rivals().stream().map(ResultFields::rival).toList());
        json.put(
                "modes",
                IntStream.range(0, result.initialModes().size())
                        .mapToObj(mode -> mode(result, mode))
                        .toList());
        json.put(
                "sensors",
                result.sensorFits().stream().map(ResultFields::sensor).toList());
        json.put(
                "groups", result.spareGroups().stream().map(ResultFields::group).toList());
        json.put(
                "expandedShapes",
                result.expandedShapes().stream()
                        .map(shape -> shape(shape, dofs))
                        .toList());
        json.put("warnings", result.warnings());
        json.put("details", result.details());
        json.put("seconds", result.elapsed().toNanos() / 1e9);
        return json;
    }

    /** Returns a measured mode of the test with this number, beside the model's. */
    public static Map<String, Object> pair(ModePair pair, int test) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", pair.name());
        json.put("measuredHz", pair.measuredHz());
        json.put("modelMode", number(pair));
        json.put("modelHz", pair.modelHz());
        json.put("mac", pair.mac());
        json.put("test", test);
        return json;
    }

    public static List<Double> numbers(Vector vector) {
        return Arrays.stream(vector.toArray()).boxed().toList();
    }

    private static Map<String, Object> objective(UpdateResult result) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", Json.name(result.objective()));
        json.put("initial", result.initialValue());
        json.put("value", result.value());
        json.put("lowerBound", result.lowerBound());
        result.metric().ifPresent(metric -> {
            json.put("metric", Json.name(metric));
            json.put("shift", result.shift());
        });
        result.degreesOfFreedom().ifPresent(count -> json.put("degreesOfFreedom", count));
        return json;
    }

    private static Map<String, Object> approximation(Approximation account) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("lowerBound", account.lowerBound());
        json.put("frequencyError", account.frequencyError().orElse(Double.NaN));
        json.put("rounds", account.rounds());
        json.put("settled", account.isSettled());
        return json;
    }

    private static Map<String, Object> parameter(ParameterEstimate estimate) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", estimate.name());
        json.put("theta", estimate.theta());
        json.put("value", estimate.value());
        json.put("atBound", estimate.atBound());
        estimate.standardDeviation().ifPresent(deviation -> json.put("stdDev", deviation));
        if (estimate.isLogarithmic()) {
            json.put("logarithmic", true);
            estimate.standardDeviation()
                    .ifPresent(deviation -> json.put("factor", Math.exp(deviation / (1 + estimate.theta()))));
        }
        estimate.provedRange().ifPresent(range -> json.put("provedRange", List.of(range.lower(), range.upper())));
        return json;
    }

    private static Map<String, Object> rival(Rival rival) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("theta", numbers(rival.theta()));
        json.put("value", rival.value());
        return json;
    }

    private static Map<String, Object> mode(UpdateResult result, int mode) {
        ModePair initial = result.initialModes().get(mode);
        ModePair updated = result.updatedModes().get(mode);
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", initial.name());
        json.put("measuredHz", initial.measuredHz());
        json.put("initialMode", number(initial));
        json.put("initialHz", initial.modelHz());
        json.put("initialMac", initial.mac());
        json.put("updatedMode", number(updated));
        json.put("updatedHz", updated.modelHz());
        json.put("updatedMac", updated.mac());
        if (mode < result.modeShares().size()) {
            ModeShare share = result.modeShares().get(mode);
            json.put("test", share.test() + 1);
            json.put("misfit", share.misfit());
            json.put("share", result.value() > 0 ? share.misfit() / result.value() : 0);
            json.put("outlier", share.isOutlier());
            share.energy().ifPresent(energy -> json.put("energy", energy));
        }
        return json;
    }

    private static Map<String, Object> sensor(SensorFit sensor) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", sensor.name());
        json.put("test", sensor.test() + 1);
        json.put("comac", sensor.comac());
        json.put("deviation", sensor.deviation());
        json.put("share", sensor.share());
        sensor.fault().ifPresent(fault -> json.put("fault", Json.name(fault)));
        sensor.finding().ifPresent(finding -> json.put("finding", finding));
        return json;
    }

    private static Map<String, Object> group(SpareGroup group) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", group.name());
        json.put("energyShare", group.energyShare());
        json.put("fall", group.fall());
        json.put("theta", group.theta());
        json.put("suggested", group.isSuggested());
        return json;
    }

    private static Object number(ModePair pair) {
        return pair.isPaired() ? (Object) pair.modelMode() : (Object) Double.NaN;
    }

    private static Map<String, Object> shape(Vector shape, List<Dof> dofs) {
        Map<String, Object> json = new LinkedHashMap<>();
        for (int row = 0; row < dofs.size(); row++) {
            json.put(dofs.get(row).label(), shape.get(row));
        }
        return json;
    }
}

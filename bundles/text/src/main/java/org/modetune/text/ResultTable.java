package org.modetune.text;

import java.util.Locale;
import java.util.stream.Collectors;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.UpdateResult;

/** An update's result as text: the verdict, the objective, the parameters and the modes. */
public final class ResultTable {
    private ResultTable() {}

    public static String of(UpdateResult result, ModelSnapshot model) {
        return String.join(
                "\n",
                Verdict.of(result) + "\n",
                objective(result)
                        + Verdict.gaps(result).stream().map(gap -> gap + "\n").collect(Collectors.joining()),
                parameters(result, model).toString(),
                modes(result).toString());
    }

    private static Table objective(UpdateResult result) {
        Table table = new Table("Objective", "Initial", "Updated", "Lower bound", "Time");
        table.row(
                result.objective().name().toLowerCase(Locale.ROOT),
                Figures.significant(result.initialValue()),
                Figures.significant(result.value()),
                Figures.lowerBound(result.lowerBound()),
                Figures.seconds(result.elapsed().toNanos() / 1e9));
        return table;
    }

    private static String deviation(ParameterEstimate estimate) {
        if (estimate.standardDeviation().isEmpty()) {
            return "";
        }
        return " ± " + Figures.fixed(estimate.standardDeviation().getAsDouble());
    }

    private static Table parameters(UpdateResult result, ModelSnapshot model) {
        Table table = new Table("Parameter", "Nominal", "Updated", "Theta", "");
        for (ParameterEstimate estimate : result.parameters()) {
            table.row(
                    estimate.name(),
                    Figures.significant(
                            model.parameter(estimate.name()).orElseThrow().nominal()),
                    Figures.significant(estimate.value()),
                    Figures.fixed(estimate.theta()) + deviation(estimate),
                    estimate.atBound() ? "at a bound" : "");
        }
        return table;
    }

    private static Table modes(UpdateResult result) {
        Table table = new Table("Mode", "Test Hz", "Initial Hz", "Error", "MAC", "Updated Hz", "Error", "MAC");
        for (int mode = 0; mode < result.initialModes().size(); mode++) {
            ModePair initial = result.initialModes().get(mode);
            ModePair updated = result.updatedModes().get(mode);
            table.row(
                    initial.name(),
                    Figures.significant(initial.measuredHz()),
                    Figures.significant(initial.modelHz()),
                    Figures.percent(initial.frequencyError()),
                    Figures.fixed(initial.mac()),
                    Figures.significant(updated.modelHz()),
                    Figures.percent(updated.frequencyError()),
                    Figures.fixed(updated.mac()));
        }
        return table;
    }
}

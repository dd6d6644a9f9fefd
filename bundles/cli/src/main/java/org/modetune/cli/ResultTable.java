package org.modetune.cli;

import java.util.Locale;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.Status;
import org.modetune.api.update.UpdateResult;

/** An update's result as text: the verdict, the objective, the parameters and the modes. */
final class ResultTable {
    private ResultTable() {}

    static String of(UpdateResult result, ModelSnapshot model) {
        return String.join(
                "\n",
                result.status() + ": " + verdict(result) + "\n",
                objective(result) + gaps(result),
                parameters(result, model).toString(),
                modes(result).toString());
    }

    private static String verdict(UpdateResult result) {
        return switch (result.status()) {
            case CERTIFIED -> "this is the global optimum within the bounds.";
            case CERTIFIED_REDUCED ->
                "this is the global optimum of a reduced model that agrees with the full one here.";
            case BOUNDED -> "this is the best point found; the global optimum lies between it and the lower bound.";
            case LOCAL -> "this is the best point found; it is not proved to be the global optimum.";
        };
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

    private static String gaps(UpdateResult result) {
        String full = result.status() == Status.BOUNDED
                ? "Gap to the lower bound: " + gap(result, result.lowerBound()) + ".\n"
                : "";
        return full
                + result.reduction()
                        .map(reduction -> String.format(
                                Locale.ROOT,
                                "Reduced model: lower bound %s, gap %s; %d directions a mode, measured error %.2g%%.\n",
                                Figures.lowerBound(reduction.lowerBound()),
                                gap(result, reduction.lowerBound()),
                                reduction.basisSize(),
                                100 * reduction.error()))
                        .orElse("");
    }

    private static String gap(UpdateResult result, double bound) {
        double share = result.value() > bound ? 1 - bound / result.value() : 0;
        return String.format(Locale.ROOT, "%.3g%% of the value", 100 * share);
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

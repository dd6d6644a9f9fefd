package org.modetune.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modetune.api.Bounds;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.SensorFit;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;

/** An update's result as text: the verdict, the misfit, the parameters, the modes, the diagnosis, and the solver's details. */
public final class ResultTable {
    /** So many of the sensors of a test, and of the groups, are listed. The JSON has them all. */
    private static final int MOST_ROWS = 5;

    private ResultTable() {}

    /**
     * Returns the whole text.
     *
     * @param matches what to say of the matching of nodes, ending in an empty line; or nothing
     */
    public static String of(UpdateResult result, UpdateRequest request, ModelSnapshot model, String matches) {
        List<String> blocks = new ArrayList<>();
        blocks.add(Verdict.of(result) + "\n");
        blocks.add(objective(result)
                + Verdict.chiSquare(result).map(sentence -> sentence + "\n").orElse(""));
        blocks.add(parameters(result, request.unknowns(), model).toString());
        List<Bounds> ranges = ProvedRanges.in(result);
        if (!ranges.isEmpty()) {
            blocks.add(ProvedRanges.text(result.rangeLevel(), ranges, request.unknowns(), model));
        }
        if (!result.rivals().isEmpty()) {
            blocks.add(
                    Rivals.sentence(result) + "\n" + Rivals.rows(result, model).toTable());
        }
        TestRows.of(request.tests()).ifPresent(rows -> blocks.add(rows.toTable().toString()));
        blocks.add(ModeRows.of(result, "Test Hz", "Initial Hz", "Updated Hz")
                .toTable()
                .toString());
        for (List<SensorFit> sensors : SensorRows.byTest(result)) {
            List<SensorFit> worst = SensorRows.worst(sensors, MOST_ROWS);
            blocks.add(Lines.printable(SensorRows.title(worst.size(), sensors, request.tests()))
                    + ". A deviation of about 1 is what the stated errors explain.\n"
                    + SensorRows.of(worst).toTable());
        }
        if (!result.spareGroups().isEmpty()) {
            blocks.add(Lines.printable(GroupRows.conclusion(result))
                    + " Fall is the part of the misfit that updating one would remove.\n"
                    + GroupRows.of(result, MOST_ROWS).toTable());
        }
        blocks.add(matches + "Solver details\n  " + String.join("\n  ", Verdict.details(result)) + "\n");
        return String.join("\n", blocks);
    }

    private static Table objective(UpdateResult result) {
        Table table = new Table("Objective", "Initial misfit", "Updated misfit", "Time");
        table.row(
                result.objective().name().toLowerCase(Locale.ROOT),
                Figures.significant(result.initialValue()),
                Figures.significant(result.value()),
                Figures.seconds(result.elapsed().toNanos() / 1e9));
        return table;
    }

    private static Table parameters(UpdateResult result, List<Unknown> unknowns, ModelSnapshot model) {
        Table table = new Table("Parameter", "Nominal", "Updated", "Theta", "");
        for (int j = 0; j < unknowns.size(); j++) {
            ParameterEstimate estimate = result.parameters().get(j);
            String value = Figures.significant(estimate.value());
            String change =
                    estimate.isLogarithmic() ? "nominal " + Spread.ratio(estimate) : Figures.fixed(estimate.theta());
            Optional<String> remark = Optional.empty();
            if (estimate.standardDeviation().isPresent() && estimate.isLogarithmic()) {
                remark = Spread.verdict(estimate, unknowns.get(j).bounds());
                value += remark.isPresent() ? "" : " " + Spread.asFactor(estimate);
            } else if (estimate.standardDeviation().isPresent()) {
                change += " ± " + Figures.fixed(estimate.standardDeviation().getAsDouble());
            }
            table.row(
                    estimate.name(),
                    Figures.significant(
                            model.parameter(estimate.name()).orElseThrow().nominal()),
                    value,
                    change,
                    Stream.concat(remark.stream(), Stream.ofNullable(estimate.atBound() ? "at a bound" : null))
                            .collect(Collectors.joining(", ")));
        }
        return table;
    }
}

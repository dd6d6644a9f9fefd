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
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;

/** An update's result as text: the verdict, the objective, the parameters with their ranges and rivals, and the modes. */
public final class ResultTable {
    private ResultTable() {}

    public static String of(UpdateResult result, UpdateRequest request, ModelSnapshot model) {
        List<String> blocks = new ArrayList<>();
        blocks.add(Verdict.of(result) + "\n");
        blocks.add(objective(result)
                + Stream.concat(Verdict.gap(result).stream(), Verdict.chiSquare(result).stream())
                        .map(sentence -> sentence + "\n")
                        .collect(Collectors.joining()));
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
        return String.join("\n", blocks);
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

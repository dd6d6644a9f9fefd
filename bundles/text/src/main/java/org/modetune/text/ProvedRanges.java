package org.modetune.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;

/** The ranges that are proved to hold every good fit. Their ends are rounded outwards, so they still do. */
public final class ProvedRanges {
    private ProvedRanges() {}

    /**
     * Returns a request for them.
     *
     * @throws InputException if none could be proved
     */
    public static UpdateRequest askedOf(UpdateRequest request) {
        if (!request.objective().canBeBounded()) {
            throw new InputException("ranges need a proof, and the objective "
                    + request.objective().name().toLowerCase(Locale.ROOT) + " has none: use weighted or residual");
        }
        if (request.relaxation() == Relaxation.NONE) {
            throw new InputException("ranges need a proof, which the job turns off with solver.relaxation: none");
        }
        return request.withRanges(true);
    }

    /** Returns the range of each of a result's θ, or none. */
    public static List<Bounds> in(UpdateResult result) {
        return result.parameters().stream()
                .flatMap(estimate -> estimate.provedRange().stream())
                .toList();
    }

    public static String claim(double level) {
        return "Every set of values within the bounds whose misfit is within "
                + BigDecimal.valueOf(level).stripTrailingZeros().toPlainString()
                + " of the best one is proved to lie in these ranges.";
    }

    /** Returns the claim and its table, for a terminal. */
    public static String text(double level, List<Bounds> ranges, List<Unknown> unknowns, ModelSnapshot model) {
        return claim(level) + "\n" + rows(ranges, unknowns, model).toTable();
    }

    public static Rows rows(List<Bounds> ranges, List<Unknown> unknowns, ModelSnapshot model) {
        return new Rows(
                List.of("Parameter", "From", "To", "Theta from", "Theta to", ""),
                IntStream.range(0, ranges.size())
                        .mapToObj(j -> row(ranges.get(j), unknowns.get(j), model))
                        .toList());
    }

    private static List<String> row(Bounds range, Unknown unknown, ModelSnapshot model) {
        BigDecimal nominal =
                BigDecimal.valueOf(model.parameter(unknown.name()).orElseThrow().nominal());
        BigDecimal lower = BigDecimal.valueOf(unknown.bounds().clamp(range.lower()));
        BigDecimal upper = BigDecimal.valueOf(unknown.bounds().clamp(range.upper()));
        BigDecimal first = nominal.multiply(BigDecimal.ONE.add(lower));
        BigDecimal second = nominal.multiply(BigDecimal.ONE.add(upper));
        return List.of(
                unknown.name(),
                Figures.rounded(first.min(second), RoundingMode.FLOOR),
                Figures.rounded(first.max(second), RoundingMode.CEILING),
                unknown.spansDecades()
                        ? Figures.NONE
                        : lower.setScale(4, RoundingMode.FLOOR).toPlainString(),
                unknown.spansDecades()
                        ? Figures.NONE
                        : upper.setScale(4, RoundingMode.CEILING).toPlainString(),
                reach(range, unknown.bounds()));
    }

    private static String reach(Bounds range, Bounds bounds) {
        boolean low = range.lower() <= bounds.lower();
        boolean high = range.upper() >= bounds.upper();
        return low && high ? "as wide as its bounds" : low || high ? "reaches a bound" : "";
    }
}

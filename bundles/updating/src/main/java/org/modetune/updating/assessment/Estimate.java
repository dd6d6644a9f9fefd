package org.modetune.updating.assessment;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.Unknown;
import org.modetune.updating.objective.Chart;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Problem;

/** The value behind {@link ParameterEstimate}. */
public record Estimate(
        String name,
        double theta,
        double value,
        boolean atBound,
        OptionalDouble standardDeviation,
        boolean isLogarithmic,
        Optional<Bounds> provedRange)
        implements ParameterEstimate {
    /** How near a bound counts as at it, relative to the range. */
    private static final double NEAR = 1e-7;

    public static List<ParameterEstimate> all(
            Problem problem, Fit fit, Optional<Uncertainty> uncertainty, Optional<List<Bounds>> ranges) {
        Chart chart = new Chart(problem.unknowns(), fit.theta());
        return IntStream.range(0, problem.unknowns().size())
                .<ParameterEstimate>mapToObj(j -> {
                    Unknown unknown = problem.unknowns().get(j);
                    Bounds room = chart.coordinates(j, unknown.bounds());
                    double theta = fit.theta()[j];
                    return new Estimate(
                            unknown.name(),
                            theta,
                            problem.structure().parameters().get(j).valueAt(theta),
                            Math.min(-room.lower(), room.upper()) <= NEAR * Math.min(1, room.upper() - room.lower()),
                            uncertainty.map(known -> known.standardDeviation(j)).orElse(OptionalDouble.empty()),
                            unknown.spansDecades(),
                            ranges.map(sides -> sides.get(j)));
                })
                .toList();
    }
}

package org.modetune.updating.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.modetune.api.Bounds;
import org.modetune.api.host.Parameter;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Problem;

/** The value behind {@link ParameterEstimate}. */
record Estimate(String name, double theta, double value, boolean atBound, OptionalDouble standardDeviation)
        implements ParameterEstimate {
    /** How near a bound counts as at it, relative to the range. */
    private static final double NEAR = 1e-7;

    static List<ParameterEstimate> all(Problem problem, Fit fit, Optional<Uncertainty> uncertainty) {
        List<ParameterEstimate> estimates = new ArrayList<>();
        for (int j = 0; j < problem.unknowns().size(); j++) {
            Parameter parameter = problem.structure().influences().get(j).parameter();
            Bounds bounds = problem.unknowns().get(j).bounds();
            double theta = fit.theta()[j];
            boolean atBound = Math.min(theta - bounds.lower(), bounds.upper() - theta)
                    <= NEAR * Math.min(1, bounds.upper() - bounds.lower());
            estimates.add(new Estimate(
                    parameter.name(),
                    theta,
                    parameter.valueAt(theta),
                    atBound,
                    uncertainty.isPresent() ? uncertainty.get().standardDeviation(j) : OptionalDouble.empty()));
        }
        return List.copyOf(estimates);
    }
}

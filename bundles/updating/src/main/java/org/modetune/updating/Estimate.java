package org.modetune.updating;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.modetune.api.Bounds;
import org.modetune.api.update.ParameterEstimate;

/** The value behind {@link ParameterEstimate}. */
record Estimate(String name, double theta, double value, boolean atBound, OptionalDouble standardDeviation)
        implements ParameterEstimate {
    /** How near a bound counts as at it, relative to the range. */
    private static final double NEAR = 1e-7;

    static List<ParameterEstimate> all(Structure structure, Fit fit, Optional<Uncertainty> uncertainty) {
        List<ParameterEstimate> estimates = new ArrayList<>();
        for (int j = 0; j < structure.influences.size(); j++) {
            Structure.Influence influence = structure.influences.get(j);
            Bounds bounds = influence.unknown().bounds();
            double theta = fit.theta()[j];
            boolean atBound = Math.min(theta - bounds.lower(), bounds.upper() - theta)
                    <= NEAR * Math.min(1, bounds.upper() - bounds.lower());
            estimates.add(new Estimate(
                    influence.unknown().name(),
                    theta,
                    influence.parameter().valueAt(theta),
                    atBound,
                    uncertainty.isPresent() ? uncertainty.get().standardDeviation(j) : OptionalDouble.empty()));
        }
        return List.copyOf(estimates);
    }
}

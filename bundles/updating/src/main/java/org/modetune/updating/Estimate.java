package org.modetune.updating;

import java.util.ArrayList;
import java.util.List;
import org.modetune.api.Bounds;
import org.modetune.api.update.ParameterEstimate;

/** The value behind {@link ParameterEstimate}. */
record Estimate(String name, double theta, double value, boolean atBound) implements ParameterEstimate {
    /** How near a bound counts as at it, relative to the range. */
    private static final double NEAR = 1e-7;

    static List<ParameterEstimate> all(Structure structure, Fit fit) {
        List<ParameterEstimate> estimates = new ArrayList<>();
        for (int j = 0; j < structure.influences.size(); j++) {
            Structure.Influence influence = structure.influences.get(j);
            Bounds bounds = influence.unknown().bounds();
            double theta = fit.theta()[j];
            boolean atBound = Math.min(theta - bounds.lower(), bounds.upper() - theta)
                    <= NEAR * Math.min(1, bounds.upper() - bounds.lower());
            estimates.add(new Estimate(
                    influence.unknown().name(), theta, influence.parameter().valueAt(theta), atBound));
        }
        return List.copyOf(estimates);
    }
}

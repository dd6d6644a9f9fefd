package org.modetune.updating.objective.subspace;

import java.util.List;
import org.modetune.linalg.Compute;
import org.modetune.updating.objective.Fit;

/** A misfit at one θ on a {@link ProjectedModel}. */
public interface ProjectedFit extends Fit {
    /** Measures how far this is from the full model's fit. */
    Check check(Compute compute);

    /**
     * A fit seen from the full model.
     *
     * @param value what the full model gives for its shapes
     * @param error at most 1 if the subspace is good enough
     * @param directions what to add to the subspace if it is not, as coordinates in the metric
     */
    record Check(double value, double error, List<double[]> directions) {}
}

package org.modetune.updating;

import java.util.List;

/** A misfit at one θ on a {@link ProjectedModel}. */
interface ProjectedFit extends Fit {
    /** Measures how far this is from the full model's fit. */
    Check check();

    /**
     * A fit seen from the full model.
     *
     * @param fit with the value that the full model gives
     * @param error at most 1 if the subspace is good enough
     * @param directions what to add to the subspace if it is not, as coordinates in the metric
     */
    record Check(Fit fit, double error, List<double[]> directions) {}
}

package org.modetune.updating.objective.weighted;

import java.util.List;

/** One mode's term of the weighted objective at a θ, as a sum of squared residuals, with the shape at its best. */
public interface ModeTerm {
    /** Returns the weighted residuals, of the forces and then of the readings. The caller must not change them. */
    double[] residuals();

    /** Returns what the sensors would read of the shape. */
    double[] readings();

    /** Returns the shape φ at all DOFs. */
    double[] shape();

    /** Returns u = W⁻¹r at all DOFs: the displacement that the residual forces cause. */
    double[] response();

    /** Returns the derivatives of the residuals by each unknown, while the shape follows. */
    double[][] derivatives(double[] theta);

    /** Returns the same for anything else that changes the residual forces, by a force on the projected model. */
    double[] derivativeOf(double[] force);

    /** Returns how one standard deviation of each measured number moves the residuals, while θ is held. */
    List<double[]> noise();
}

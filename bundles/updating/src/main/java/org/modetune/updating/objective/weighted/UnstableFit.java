package org.modetune.updating.objective.weighted;

import java.util.List;
import org.modetune.linalg.Compute;
import org.modetune.updating.numerics.Linearisation;
import org.modetune.updating.objective.subspace.ProjectedFit;

/** The weighted objective where K(θ) is not positive semidefinite, so that residual forces have no finite energy. */
final class UnstableFit implements ProjectedFit {
    private final double[] theta;

    UnstableFit(double[] theta) {
        this.theta = theta;
    }

    @Override
    public double[] theta() {
        return theta;
    }

    @Override
    public double value() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double[] shares() {
        return new double[0];
    }

    @Override
    public double roundingLevel() {
        return 0;
    }

    @Override
    public List<double[]> shapes() {
        return List.of();
    }

    @Override
    public Linearisation linearise(Compute compute) {
        return new Linearisation(theta.length);
    }

    @Override
    public Check check(Compute compute) {
        return new Check(value(), 0, List.of());
    }
}

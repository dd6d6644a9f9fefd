package org.modetune.updating.objective.subspace;

import java.util.List;
import org.modetune.linalg.Compute;
import org.modetune.updating.numerics.Linearisation;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Rounding;
import org.modetune.updating.objective.Spread;

/** A projected model's fit, with the value that its shapes have in the full model. */
public record SubspaceFit(Subspace subspace, ProjectedFit projected, double value) implements Fit {
    @Override
    public double[] theta() {
        return projected.theta();
    }

    @Override
    public double[] shares() {
        return projected.shares();
    }

    @Override
    public double roundingLevel() {
        return projected.roundingLevel();
    }

    /** With error levels, a misfit that is not tiny beside them is an ordinary one, however stiff the model is. */
    @Override
    public boolean isNearlyZero() {
        return Fit.super.isNearlyZero() && value < Rounding.LARGEST_CHI_SQUARE;
    }

    @Override
    public List<double[]> shapes() {
        return projected.shapes();
    }

    @Override
    public Linearisation linearise(Compute compute) {
        return projected.linearise(compute);
    }

    @Override
    public Spread spread(Compute compute) {
        return projected.spread(compute);
    }
}

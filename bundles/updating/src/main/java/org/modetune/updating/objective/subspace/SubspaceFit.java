package org.modetune.updating.objective.subspace;

import java.util.List;
import org.modetune.linalg.Compute;
import org.modetune.updating.numerics.Linearisation;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Spread;

/** A projected model's fit, with the value that its shapes have in the full model. */
public record SubspaceFit(Subspace subspace, ProjectedFit projected, double value) implements Fit {
    @Override
    public double[] theta() {
        return projected.theta();
    }

    @Override
    public double roundingLevel() {
        return projected.roundingLevel();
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

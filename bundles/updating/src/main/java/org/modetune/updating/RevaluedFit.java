package org.modetune.updating;

import java.util.List;

/** A projected model's fit, with the value that its shapes have in the full model. */
record RevaluedFit(Fit projected, double value) implements Fit {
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
    public Linearisation linearise() {
        return projected.linearise();
    }

    @Override
    public Spread spread() {
        return projected.spread();
    }
}

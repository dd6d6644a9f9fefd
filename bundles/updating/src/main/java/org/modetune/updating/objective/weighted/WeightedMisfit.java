package org.modetune.updating.objective.weighted;

import java.util.List;
import org.modetune.linalg.Compute;
import org.modetune.updating.model.Metric;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.objective.Reference;
import org.modetune.updating.objective.subspace.ProjectedMisfit;
import org.modetune.updating.objective.subspace.ProjectedModel;
import org.modetune.updating.objective.subspace.Subspace;

/** The strain energy of each mode's residual forces plus its misfit at the sensors, each over its error level. */
public final class WeightedMisfit implements ProjectedMisfit {
    private final Problem problem;
    private final Reference reference;
    private final List<WeightedMode> modes;
    private final Subspace firstSubspace;

    public WeightedMisfit(Problem problem, Compute compute) {
        this.problem = problem;
        reference = Reference.of(problem, compute);
        modes = WeightedMode.all(reference.pairing(), reference.metric().shift());
        firstSubspace = Subspace.around(problem, reference, compute);
    }

    @Override
    public Problem problem() {
        return problem;
    }

    public Metric metric() {
        return reference.metric();
    }

    public List<WeightedMode> modes() {
        return modes;
    }

    @Override
    public Subspace firstSubspace() {
        return firstSubspace;
    }

    @Override
    public WeightedFit on(ProjectedModel model, double[] theta, Compute compute) {
        return new WeightedFit(model, modes, theta, compute);
    }
}

package org.modetune.updating.objective.subspace;

import org.modetune.linalg.Compute;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Misfit;

/** A misfit that is evaluated on a subspace of shapes, which is enlarged until the full model agrees. */
public interface ProjectedMisfit extends Misfit {
    /** Returns the subspace with which every evaluation may begin. */
    Subspace firstSubspace();

    /** Returns the misfit of a projected model alone. */
    ProjectedFit on(ProjectedModel model, double[] theta, Compute compute);

    @Override
    default Fit at(double[] theta, Compute compute) {
        return new Enrichment(this, compute).evaluate(firstSubspace(), theta);
    }

    @Override
    default Fit near(Fit known, double[] theta, Compute compute) {
        return new Enrichment(this, compute).evaluate(subspaceOf(known), theta);
    }

    @Override
    default Fit roughlyNear(Fit known, double[] theta, Compute compute) {
        Subspace subspace = subspaceOf(known);
        ProjectedFit fit = on(subspace.projected(), theta, compute);
        return new SubspaceFit(subspace, fit, fit.check(compute).value());
    }

    /** Returns the subspace on which one of this misfit's fits was found. */
    default Subspace subspaceOf(Fit fit) {
        return fit instanceof SubspaceFit found ? found.subspace() : firstSubspace();
    }
}

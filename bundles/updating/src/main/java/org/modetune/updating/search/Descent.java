package org.modetune.updating.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.modetune.api.Bounds;
import org.modetune.linalg.Compute;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.objective.subspace.Enrichment;
import org.modetune.updating.objective.subspace.ProjectedMisfit;
import org.modetune.updating.objective.subspace.SubspaceFit;

/** Follows a misfit downhill to a local minimum within a box. */
public final class Descent {
    /** While the subspace is poor, its minimum is not worth finding exactly: so many steps are taken in each round. */
    private static final int ROUGH_STEPS = 1;

    private final Misfit misfit;
    private final Compute compute;
    private final LevenbergMarquardt method;

    public Descent(Misfit misfit, List<Bounds> box, Compute compute) {
        this.misfit = misfit;
        this.compute = compute;
        method = new LevenbergMarquardt(box, compute);
    }

    /** Returns the minimum below {@code start}, and tells {@code listener} of the fits on the way. */
    public Fit from(double[] start, Fit known, Consumer<Fit> listener) {
        if (misfit instanceof ProjectedMisfit projected) {
            Enrichment.Step rough = stepOf(projected, method.withStepLimit(ROUGH_STEPS));
            SubspaceFit near = Enrichment.run(projected.subspaceOf(known), start, rough, listener, compute);
            return Enrichment.run(near.subspace(), near.theta(), stepOf(projected, method), listener, compute);
        }
        Fit first = Arrays.equals(start, known.theta()) ? known : misfit.near(known, start, compute);
        listener.accept(first);
        return method.minimise(first, (fit, theta) -> misfit.near(fit, theta, compute), listener);
    }

    /** Returns where a descent from {@code start} is likely to end, as a fit of the known one's projected model alone. */
    public Fit explore(double[] start, Fit known) {
        return misfit instanceof ProjectedMisfit projected
                ? stepOf(projected, method).from(projected.subspaceOf(known).projected(), start)
                : from(start, known, fit -> {});
    }

    private Enrichment.Step stepOf(ProjectedMisfit projected, LevenbergMarquardt by) {
        return (model, start) -> by.minimise(
                projected.on(model, start, compute), (fit, theta) -> projected.on(model, theta, compute), fit -> {});
    }
}

package org.modetune.updating.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.linalg.Compute;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.objective.subspace.Enrichment;
import org.modetune.updating.objective.subspace.ProjectedFit;
import org.modetune.updating.objective.subspace.ProjectedMisfit;
import org.modetune.updating.objective.subspace.ProjectedModel;
import org.modetune.updating.objective.subspace.SubspaceFit;

/** Follows a misfit downhill to a local minimum within a box. */
public final class Descent {
    /** While the subspace is poor, its minimum is not worth finding exactly: so many steps are taken in each round. */
    private static final int STEPS_A_ROUND = 2;

    /** A rough descent ends when its value is right, and would fall no further, to about this share. */
    private static final double ROUGH_FALL = 1e-4;

    /** The same share, in units of the error of a full evaluation. */
    private static final double ROUGH_ERROR = 1e4;

    private final Misfit misfit;
    private final List<Bounds> box;
    private final Compute compute;
    private final LevenbergMarquardt method;

    public Descent(Misfit misfit, List<Bounds> box, Compute compute) {
        this.misfit = misfit;
        this.box = box;
        this.compute = compute;
        method = new LevenbergMarquardt(misfit.problem().unknowns(), box, compute);
    }

    /** Returns the minimum below {@code start}, and tells {@code listener} of the fits on the way. */
    public Fit from(double[] start, Fit known, Consumer<Fit> listener) {
        return run(start, known, method, 1, fit -> {
            listener.accept(fit);
            return false;
        });
    }

    /** Returns a fit near that minimum, or the first on the way that is {@code enough}. */
    public Fit roughlyFrom(double[] start, Fit known, Predicate<Fit> enough) {
        return run(start, known, method.withSmallestFall(ROUGH_FALL), ROUGH_ERROR, enough);
    }

    /**
     * Returns where a descent ends on a known fit's subspace alone, if the start is near enough for that. It says which
     * valley the start lies in, but not how deep that is.
     *
     * @param always whether to do so even if the subspace is cheap to enlarge
     */
    Optional<Fit> sketchFrom(double[] start, Fit known, boolean always, Predicate<Fit> enough) {
        if (!(misfit instanceof ProjectedMisfit projected)
                || !(always || projected.subspaceOf(known).isCostlyToEnlarge())
                || !projected.subspaceOf(known).isNear(start)) {
            return Optional.empty();
        }
        ProjectedModel model = projected.subspaceOf(known).projected();
        return Optional.of(sketchOn(model, projected.on(model, start, compute), enough));
    }

    /** Returns where a rough descent of a {@link ProjectedMisfit} ends on one projected model, which is not enlarged. */
    public ProjectedFit sketchOn(ProjectedModel model, ProjectedFit first, Predicate<Fit> enough) {
        ProjectedMisfit projected = (ProjectedMisfit) misfit;
        return method.withSmallestFall(ROUGH_FALL)
                .minimise(first, (fit, theta) -> projected.on(model, theta, compute), enough);
    }

    private Fit run(double[] given, Fit known, LevenbergMarquardt by, double tolerance, Predicate<Fit> enough) {
        double[] start = IntStream.range(0, given.length)
                .mapToDouble(j -> box.get(j).clamp(given[j]))
                .toArray();
        if (misfit instanceof ProjectedMisfit projected) {
            Enrichment enrichment = new Enrichment(projected, compute, tolerance, enough);
            SubspaceFit near = enrichment.run(
                    projected.subspaceOf(known), start, stepOf(projected, by.withStepLimit(STEPS_A_ROUND)));
            return enough.test(near) ? near : enrichment.run(near.subspace(), near.theta(), stepOf(projected, by));
        }
        Fit first = Arrays.equals(start, known.theta()) ? known : misfit.near(known, start, compute);
        return enough.test(first)
                ? first
                : by.minimise(first, (fit, theta) -> misfit.near(fit, theta, compute), enough);
    }

    private Enrichment.Step stepOf(ProjectedMisfit projected, LevenbergMarquardt by) {
        return (model, start) -> by.minimise(
                projected.on(model, start, compute), (fit, theta) -> projected.on(model, theta, compute), fit -> false);
    }
}

package org.modetune.updating.objective.subspace;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.modetune.linalg.Compute;
import org.modetune.updating.objective.Fit;

/** Repeats a step on a projected model, and adds the full model's residuals to the subspace until they vanish. */
public final class Enrichment {
    private static final int MAX_ROUNDS = 80;

    /** Rounds that fail to halve the error before it is taken for rounding. */
    private static final int PATIENCE = 6;

    /** An error beyond this many times the allowed one is never taken for rounding. */
    private static final double GROSS_ERROR = 1e4;

    /** A subspace on a new factor gets so many rounds to learn the shapes before it is trusted with a step. */
    private static final int SETTLING_ROUNDS = 2;

    private final ProjectedMisfit misfit;
    private final Compute compute;
    private final double tolerance;
    private final Predicate<Fit> enough;

    /** An evaluation at a point, or a search from it. */
    @FunctionalInterface
    public interface Step {
        ProjectedFit from(ProjectedModel model, double[] theta);
    }

    public Enrichment(ProjectedMisfit misfit, Compute compute) {
        this(misfit, compute, 1, fit -> false);
    }

    /**
     * Sets when to end.
     *
     * @param tolerance by how much the error may exceed that of a full evaluation
     * @param enough is told of each round's fit, and may end the work there
     */
    public Enrichment(ProjectedMisfit misfit, Compute compute, double tolerance, Predicate<Fit> enough) {
        this.misfit = misfit;
        this.compute = compute;
        this.tolerance = tolerance;
        this.enough = enough;
    }

    public SubspaceFit evaluate(Subspace first, double[] theta) {
        return run(first, theta, (model, point) -> misfit.on(model, point, compute));
    }

    public SubspaceFit run(Subspace first, double[] start, Step step) {
        Subspace subspace = first;
        double[] theta = start;
        double least = Double.POSITIVE_INFINITY;
        for (int round = 1, idle = 0, settling = 0; ; round++, settling--) {
            Optional<Subspace> anew = subspace.refactoredFor(theta, compute);
            if (anew.isPresent()) {
                subspace = anew.get();
                settling = SETTLING_ROUNDS;
                least = Double.POSITIVE_INFINITY;
            }
            ProjectedFit projected = settling > 0
                    ? misfit.on(subspace.projected(), theta, compute)
                    : step.from(subspace.projected(), theta);
            ProjectedFit.Check check = projected.check(compute);
            SubspaceFit fit = new SubspaceFit(subspace, projected, check.value());
            idle = check.error() < least / 2 ? 0 : idle + 1;
            least = idle == 0 ? check.error() : least;
            boolean converged = check.error() <= tolerance || (idle >= PATIENCE && check.error() < GROSS_ERROR);
            if (enough.test(fit) || round == MAX_ROUNDS) {
                return fit;
            }
            subspace = converged ? subspace : subspace.with(check.directions(), compute);
            boolean moved = !Arrays.equals(theta, projected.theta());
            theta = projected.theta();
            if (subspace.size() == fit.subspace().size() && settling <= 0 && !(moved && subspace.isFarFrom(theta))) {
                return fit;
            }
        }
    }
}

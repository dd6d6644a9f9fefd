package org.modetune.updating.objective.subspace;

import java.util.function.Consumer;
import org.modetune.linalg.Compute;
import org.modetune.updating.objective.Fit;

/** Repeats a step on a projected model, and adds the full model's residuals to the subspace until they vanish. */
public final class Enrichment {
    private static final int MAX_ROUNDS = 60;

    /** Rounds that fail to halve the error before it is taken for rounding. */
    private static final int PATIENCE = 6;

    /** An error beyond this many times the allowed one is never taken for rounding. */
    private static final double GROSS_ERROR = 1e4;

    /** An evaluation at a point, or a search from it. */
    @FunctionalInterface
    public interface Step {
        ProjectedFit from(ProjectedModel model, double[] theta);
    }

    private Enrichment() {}

    /** Returns the last round's fit, and tells {@code listener} of each. */
    public static SubspaceFit run(Subspace first, double[] start, Step step, Consumer<Fit> listener, Compute compute) {
        Subspace subspace = first;
        double[] theta = start;
        double least = Double.POSITIVE_INFINITY;
        for (int round = 1, idle = 0; ; round++) {
            ProjectedFit projected = step.from(subspace.projected(), theta);
            ProjectedFit.Check check = projected.check(compute);
            SubspaceFit fit = new SubspaceFit(subspace, projected, check.value());
            listener.accept(fit);
            idle = check.error() < least / 2 ? 0 : idle + 1;
            least = idle == 0 ? check.error() : least;
            if (check.error() <= 1 || round == MAX_ROUNDS || (idle >= PATIENCE && check.error() < GROSS_ERROR)) {
                return fit;
            }
            subspace = subspace.with(check.directions(), compute);
            if (subspace.size() == fit.subspace().size()) {
                return fit;
            }
            theta = projected.theta();
        }
    }
}

package org.modetune.updating;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.modetune.api.Bounds;
import org.modetune.linalg.Compute;

/** Evaluates and minimises a misfit of the full model, on a subspace that it enlarges until the two agree. */
final class SubspaceSearch {
    private static final int MAX_ROUNDS = 60;
    private static final int ROUGH_STEPS = 1;

    /** Rounds that fail to halve the error before it is taken for rounding. */
    private static final int PATIENCE = 6;

    /** A misfit on any projected model. */
    @FunctionalInterface
    interface Objective {
        ProjectedFit at(ProjectedModel model, double[] theta);
    }

    private final Subspace subspace;
    private final List<TestMode> test;
    private final Objective objective;
    private final Compute compute;
    private final LevenbergMarquardt local;

    SubspaceSearch(Subspace subspace, List<TestMode> test, Objective objective, Compute compute) {
        this.subspace = subspace;
        this.test = test;
        this.objective = objective;
        this.compute = compute;
        local = new LevenbergMarquardt(subspace.structure.bounds(), compute);
    }

    /** Returns a search that leaves this one's subspace as it is. */
    SubspaceSearch fork() {
        return new SubspaceSearch(subspace.fork(), test, objective, compute);
    }

    ProjectedModel model() {
        return subspace.projected(test);
    }

    Fit at(double[] theta) {
        return converge(theta, objective, fit -> {});
    }

    /** Returns a local minimum, and tells {@code listener} of the fits on the way. */
    Fit descend(double[] start, Consumer<Fit> listener) {
        // While the subspace is poor, its minimum is not worth finding exactly.
        Fit rough =
                converge(start, (model, theta) -> minimise(local.withStepLimit(ROUGH_STEPS), model, theta), listener);
        return converge(rough.theta(), this::descendOn, listener);
    }

    /** Returns a local minimum of the projected model alone. */
    ProjectedFit descendOn(ProjectedModel model, double[] start) {
        return minimise(local, model, start);
    }

    private ProjectedFit minimise(LevenbergMarquardt method, ProjectedModel model, double[] start) {
        return method.minimise(theta -> objective.at(model, theta), objective.at(model, start), fit -> {});
    }

    private Fit converge(double[] start, Objective step, Consumer<Fit> listener) {
        double[] theta = start;
        double least = Double.POSITIVE_INFINITY;
        for (int round = 1, idle = 0; ; round++) {
            ProjectedFit fit = step.at(model(), theta);
            ProjectedFit.Check check = fit.check();
            listener.accept(check.fit());
            idle = check.error() < least / 2 ? 0 : idle + 1;
            least = idle == 0 ? check.error() : least;
            if (check.error() <= 1
                    || round == MAX_ROUNDS
                    || (idle >= PATIENCE && check.error() < 1e4)
                    || subspace.add(check.directions()).isEmpty()) {
                return check.fit();
            }
            theta = fit.theta();
        }
    }

    /** Returns seeded points within the bounds. Each side of the nominal value is as likely, however wide it is. */
    static List<double[]> samples(List<Bounds> bounds, int count, long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> bounds.stream()
                        .mapToDouble(range -> {
                            double share = 2 * random.nextDouble() - 1;
                            double middle =
                                    range.lower() < 0 && range.upper() > 0 ? 0 : range.lower() / 2 + range.upper() / 2;
                            return range.clamp(
                                    middle + Math.abs(share) * ((share < 0 ? range.lower() : range.upper()) - middle));
                        })
                        .toArray())
                .limit(count)
                .toList();
    }
}

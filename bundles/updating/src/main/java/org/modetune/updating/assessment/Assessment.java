package org.modetune.updating.assessment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;
import org.modetune.api.update.Objective;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.UpdateRequest;
import org.modetune.linalg.Compute;
import org.modetune.linalg.DenseKernels;
import org.modetune.updating.model.ModalAnalysis;
import org.modetune.updating.model.NaturalMode;
import org.modetune.updating.model.Precision;
import org.modetune.updating.objective.Correlation;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.objective.TestMode;
import org.modetune.updating.proof.Evidence;
import org.modetune.updating.words.Names;

/**
 * What the analyst needs to judge a fit.
 *
 * @param after the measured modes paired with the updated model's
 * @param correlations the rows of the parameters' correlation matrix; none without error levels
 */
public record Assessment(
        Correlation after, List<ParameterEstimate> estimates, List<Vector> correlations, List<String> warnings) {
    /** An error in the frequencies beyond this share of their stated error is one that the analyst must know of. */
    private static final double NOTABLE_ROUNDING = 0.1;

    /**
     * Assesses the best point.
     *
     * @param settled whether the search ran to its end, so that a poor fit is the model's fault
     * @param moment gives a computation that ends soon if the update has been stopped
     */
    public static Assessment of(
            Problem problem,
            UpdateRequest request,
            Correlation before,
            Evidence evidence,
            boolean settled,
            Supplier<Compute> moment) {
        Fit best = evidence.best();
        List<String> warnings = new ArrayList<>(ProofWarnings.of(evidence, request));
        ModalAnalysis updated = new ModalAnalysis(problem.structure(), best.theta());
        Correlation after = ifQuick(() -> Correlation.of(problem.modes(), updated, moment.get()))
                .orElseGet(() -> {
                    warnings.add(
                            "There was no time for the updated model's modes, so its frequencies and MAC values are estimates.");
                    return estimate(updated, before, best, moment.get().kernels());
                });
        Optional<Uncertainty> uncertainty = ifQuick(() -> {
            Compute compute = moment.get();
            return new Uncertainty(request.unknowns(), best.spread(compute), compute.kernels());
        });
        List<ParameterEstimate> estimates = Estimate.all(problem, best, uncertainty);
        warnings.addAll(FitWarnings.of(
                request,
                problem.modes(),
                settled ? OptionalDouble.of(best.value()) : OptionalDouble.empty(),
                estimates,
                before.pairs(),
                after.pairs()));
        heldEntries(problem, request, best).ifPresent(warnings::add);
        rounding(problem, before, moment.get()).ifPresent(warnings::add);
        warnings.addAll(uncertainty
                .map(Uncertainty::warnings)
                .orElse(List.of("There was no time to work out how well the data determine the parameters.")));
        return new Assessment(
                after, estimates, uncertainty.map(Uncertainty::correlations).orElse(List.of()), List.copyOf(warnings));
    }

    private static <T> Optional<T> ifQuick(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (CancellationException stopped) {
            return Optional.empty();
        }
    }

    private static Correlation estimate(ModalAnalysis updated, Correlation before, Fit best, DenseKernels kernels) {
        List<double[]> shapes = Stream.concat(before.modes().stream().map(NaturalMode::shape), best.shapes().stream())
                .toList();
        return new Correlation(
                before.test(), updated.estimate(shapes, before.test().get(0).eigenvalue(), kernels));
    }

    private static Optional<String> heldEntries(Problem problem, UpdateRequest request, Fit best) {
        if (request.objective() != Objective.RESIDUAL) {
            return Optional.empty();
        }
        Bounds bounds = request.unmeasuredBounds();
        List<String> held = new ArrayList<>();
        for (int i = 0; i < problem.modes().size(); i++) {
            TestMode mode = problem.modes().get(i);
            double[] shape = best.shapes().get(i);
            BitSet read = mode.dofsRead();
            IntStream.range(0, shape.length)
                    .filter(dof -> !read.get(dof) && (shape[dof] == bounds.lower() || shape[dof] == bounds.upper()))
                    .forEach(dof -> held.add("DOF " + problem.structure().dofs().get(dof) + " of mode " + mode.name()));
        }
        return held.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The shape is held by unmeasuredBounds at " + Names.list(held)
                                + ". That raises the misfit and can move the parameters: widen those bounds, unless they are meant to hold it.");
    }

    private static Optional<String> rounding(Problem problem, Correlation before, Compute compute) {
        double cancellation = before.cancellationIn(problem.structure());
        double error = Precision.of(problem.structure(), cancellation, compute).errorAt(cancellation);
        double stated = problem.modes().stream()
                .mapToDouble(TestMode::eigenvalueError)
                .min()
                .orElseThrow();
        return error > NOTABLE_ROUNDING * stated
                ? Optional.of("The model's stiffnesses differ so much that rounding may change its frequencies by "
                        + Names.percent(error / 2)
                        + ". Replace very stiff links by constraints, or make them softer.")
                : Optional.empty();
    }
}

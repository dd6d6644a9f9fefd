package org.modetune.updating.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.objective.Unknowns;
import org.modetune.updating.objective.subspace.ProjectedModel;
import org.modetune.updating.objective.weighted.ModeTerm;
import org.modetune.updating.objective.weighted.WeightedMisfit;

/** The weighted objective near a point, as one vector of residuals: those of each mode in turn, and then the priors'. */
final class Tangent {
    /** An unknown's derivative of which a smaller share is new adds nothing to the others'. */
    private static final double NEW_SHARE = 1e-8;

    private final ProjectedModel model;
    private final List<ModeTerm> terms;
    private final List<List<double[]>> noise;
    private final double[] residuals;
    private final int unknownCount;
    private final long priorCount;

    /** An orthonormal basis of what the unknowns can do. Those at a bound are held there. */
    private final List<double[]> reach = new ArrayList<>();

    Tangent(WeightedMisfit misfit, ProjectedModel model, double[] theta, Compute compute) {
        this.model = model;
        terms = misfit.termsOf(misfit.on(model, theta, compute));
        noise = terms.stream().map(ModeTerm::noise).toList();
        Unknowns unknowns = misfit.problem().unknowns();
        unknownCount = unknowns.size();
        priorCount = unknowns.all().stream()
                .filter(unknown -> unknown.prior().isPresent())
                .count();
        double[] weights = unknowns.all().stream()
                .mapToDouble(unknown -> 1 / unknown.prior().orElse(Double.POSITIVE_INFINITY))
                .toArray();
        double[] priors = new double[unknownCount];
        Arrays.setAll(priors, j -> weights[j] * (theta[j] - unknowns.believed().get(j)));
        residuals = joined(i -> terms.get(i).residuals(), priors);

        List<double[][]> derivatives =
                terms.stream().map(term -> term.derivatives(theta)).toList();
        for (int j = 0; j < unknownCount; j++) {
            if (unknowns.isFree(j, theta)) {
                int unknown = j;
                double[] ofPrior = new double[unknownCount];
                ofPrior[j] = weights[j];
                extendReach(joined(i -> derivatives.get(i)[unknown], ofPrior));
            }
        }
    }

    private void extendReach(double[] derivative) {
        double whole = Vectors.norm(derivative);
        double own = Vectors.norm(besideUnknowns(derivative));
        if (own > NEW_SHARE * whole) {
            reach.add(Vectors.scale(derivative, 1 / own));
        }
    }

    private double[] joined(IntFunction<double[]> ofMode, double[] ofPriors) {
        return Stream.concat(IntStream.range(0, terms.size()).mapToObj(ofMode), Stream.of(ofPriors))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** Returns the derivative of the residuals by something that changes each mode's residual forces, in some rows. */
    double[] derivative(IntFunction<double[]> force, int[] rows) {
        return joined(i -> terms.get(i).derivativeOf(model.project(force.apply(i), rows)), new double[unknownCount]);
    }

    /** Takes from a derivative all that the unknowns can do, and returns it. */
    double[] besideUnknowns(double[] derivative) {
        return Vectors.removeComponents(derivative, reach);
    }

    /** Returns half the objective's slope along a derivative. */
    double slope(double[] derivative) {
        return Vectors.dot(derivative, residuals);
    }

    /** Returns the variance that the stated errors give that slope. */
    double variance(double[] derivative) {
        double variance = 0;
        int start = 0;
        for (List<double[]> effects : noise) {
            for (double[] effect : effects) {
                variance += Math.pow(Vectors.dot(effect.length, effect, 0, derivative, start), 2);
            }
            start += effects.get(0).length;
        }
        return variance + Vectors.dot(unknownCount, derivative, start, derivative, start);
    }

    /** Returns about what the objective is on average, if the model and the errors are right. */
    double freedom() {
        return noise.stream()
                        .flatMap(List::stream)
                        .mapToDouble(effect -> Vectors.dot(effect, effect))
                        .sum()
                + (double) priorCount
                - reach.size();
    }
}

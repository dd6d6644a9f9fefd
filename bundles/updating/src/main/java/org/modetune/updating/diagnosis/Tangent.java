package org.modetune.updating.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.Bounds;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.numerics.Linearisation;
import org.modetune.updating.objective.Unknowns;
import org.modetune.updating.objective.subspace.ProjectedModel;
import org.modetune.updating.objective.weighted.ModeTerm;
import org.modetune.updating.objective.weighted.WeightedMisfit;
import org.modetune.updating.search.BoxStep;

/** The weighted objective near a point, as one vector of residuals: those of each mode in turn, and then the priors'. */
final class Tangent {
    /** A derivative of which a smaller share is its own is that of the others, to the accuracy of a subspace. */
    private static final double OWN_SHARE = 1e-4;

    /** This share of the largest curvature makes a step unique. */
    private static final double DAMPING = 1e-14;

    private final ProjectedModel model;
    private final List<ModeTerm> terms;
    private final List<List<double[]>> noise;
    private final double[] residuals;
    private final int unknownCount;
    private final long priorCount;

    /** The derivative by each unknown, and how far its bounds let it move. */
    private final List<double[]> derivatives = new ArrayList<>();

    private final List<Bounds> room = new ArrayList<>();
    private final Linearisation ofUnknowns;
    private final Compute compute;

    /**
     * What fitting one more figure along with the unknowns gives.
     *
     * @param fall by how much the objective falls
     * @param score that fall over what the stated errors give on average, so χ² with one degree of freedom if the model is right
     */
    record Gain(double step, double fall, double score) {}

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

        List<double[][]> byMode =
                terms.stream().map(term -> term.derivatives(theta)).toList();
        for (int j = 0; j < unknownCount; j++) {
            int unknown = j;
            double[] ofPrior = new double[unknownCount];
            ofPrior[j] = weights[j];
            derivatives.add(joined(i -> byMode.get(i)[unknown], ofPrior));
            Bounds bounds = unknowns.get(j).bounds();
            room.add(new Bounds(bounds.lower() - theta[j], bounds.upper() - theta[j]));
        }
        ofUnknowns = new Linearisation(unknownCount).add(residuals, derivatives.toArray(double[][]::new), compute);
        this.compute = compute;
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

    /** Fits one more figure within a range, unless the unknowns can do all that it does. They may leave or reach their bounds. */
    Optional<Gain> gain(double[] derivative, Bounds range) {
        int size = unknownCount + 1;
        Linearisation joint = new Linearisation(size);
        for (int j = 0; j < size; j++) {
            double[] other = j < unknownCount ? derivatives.get(j) : derivative;
            if (j < unknownCount) {
                System.arraycopy(ofUnknowns.curvature(), j * unknownCount, joint.curvature(), j * size, unknownCount);
            }
            joint.curvature()[j * size + unknownCount] = Vectors.dot(other, derivative);
            joint.curvature()[unknownCount * size + j] = joint.curvature()[j * size + unknownCount];
            joint.slope()[j] = Vectors.dot(other, residuals);
        }
        List<Bounds> box = Stream.concat(room.stream(), Stream.of(range)).toList();
        double[] step =
                BoxStep.from(new double[size], joint, DAMPING * Vectors.maxAbs(joint.curvature()), box, compute);
        double[] own = Vectors.removeComponents(derivative.clone(), reachAfter(step));
        double fall = Math.max(0, joint.predictedFall(step));
        return Vectors.norm(own) > OWN_SHARE * Vectors.norm(derivative)
                ? Optional.of(new Gain(step[unknownCount], fall, fall * Vectors.dot(own, own) / variance(own)))
                : Optional.empty();
    }

    /** Returns an orthonormal basis of what those unknowns can do that a step leaves off their bounds. */
    private List<double[]> reachAfter(double[] step) {
        List<double[]> reach = new ArrayList<>();
        for (int j = 0; j < unknownCount; j++) {
            if (room.get(j).lower() < step[j] && step[j] < room.get(j).upper()) {
                double[] own = Vectors.removeComponents(derivatives.get(j).clone(), reach);
                if (Vectors.norm(own) > OWN_SHARE * Vectors.norm(derivatives.get(j))) {
                    reach.add(Vectors.scale(own, 1 / Vectors.norm(own)));
                }
            }
        }
        return reach;
    }

    /** Returns the variance that the stated errors give half the objective's slope along a derivative. */
    private double variance(double[] derivative) {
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
                - reachAfter(new double[unknownCount]).size();
    }
}

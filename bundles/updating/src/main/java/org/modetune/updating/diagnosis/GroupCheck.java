package org.modetune.updating.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.modetune.api.Bounds;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.Term;
import org.modetune.api.update.EnergyMetric;
import org.modetune.api.update.SpareGroup;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.Precision;
import org.modetune.updating.model.Structure;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.TestMode;
import org.modetune.updating.objective.subspace.ProjectedModel;
import org.modetune.updating.objective.subspace.Subspace;
import org.modetune.updating.objective.weighted.ModeTerm;
import org.modetune.updating.objective.weighted.WeightedMisfit;
import org.modetune.updating.objective.weighted.WeightedMode;

/**
 * Says what freeing each spare group would do to a fit, to first order: Rao's score test. A group gains only by what it
 * does to the residuals that the unknowns cannot do.
 */
final class GroupCheck {
    /** The steps that a stiffness and a mass may take. Both reach from about a tenth of the value to ten times it. */
    private static final Bounds STIFFNESS_STEPS = new Bounds(-9, 4.5);

    private static final Bounds MASS_STEPS = new Bounds(-0.9, 9);

    /** A smaller fall is not worth a parameter, however sure it is. */
    private static final double NOTABLE_FALL = 0.05;

    /** A residual energy below this share of the misfit is rounding. */
    private static final double NO_ENERGY = 1e-12;

    /** A step may take away at most this share of a flexibility, since it would soon pass through zero. */
    private static final double LEAST_FLEXIBILITY = 0.5;

    /** A group is as good as the best if its fall is less by under so many variances, or this share of what is left. */
    private static final double AS_GOOD = 4;

    private static final double AS_GOOD_SHARE = 0.2;

    /** The scatter is an estimate from what a first-order step leaves, which is too much, so it need not be as rare. */
    private static final double RARE_BY_SCATTER = 0.01;

    private static final double FEW_FIGURES = 5;

    private final WeightedMisfit misfit;
    private final Fit best;
    private final List<Mode> modes = new ArrayList<>();

    /** What the groups need of one measured mode. */
    private static final class Mode {
        final WeightedMode weighted;
        final double[] shape;
        final double[] response;

        /** The shape, less half the response if the metric changes with the stiffness. */
        final double[] strained;

        /** Value / nominal of the update's parameters during its test. */
        final Map<String, Double> ratios = new HashMap<>();

        Mode(WeightedMisfit misfit, WeightedMode weighted, ModeTerm term, double[] theta) {
            this.weighted = weighted;
            shape = term.shape();
            response = term.response();
            strained = shape.clone();
            Vectors.add(strained, misfit.metric() == EnergyMetric.UPDATED ? -0.5 : 0, response);
            List<Parameter> parameters = misfit.problem().structure().parameters();
            for (int j = 0; j < parameters.size(); j++) {
                ratios.put(
                        parameters.get(j).name(),
                        1 + weighted.mode().configuration().thetaOf(j, theta));
            }
        }

        double[] forceOf(Group group) {
            return group.force(ratios, strained, weighted.mode().eigenvalue(), shape);
        }

        double weigh(double energy) {
            return Math.pow(weighted.forceWeight(), 2) * energy;
        }
    }

    /** One group's figures, with the score of its {@link Tangent.Gain}. */
    private record Score(String name, double energyShare, double fall, double theta, double score) {}

    /** The value behind {@link SpareGroup}. */
    record Rated(String name, double energyShare, double fall, double theta, boolean isSuggested)
            implements SpareGroup {
        Rated notSuggested() {
            return new Rated(name, energyShare, fall, theta, false);
        }
    }

    private GroupCheck(WeightedMisfit misfit, Fit best) {
        this.misfit = misfit;
        this.best = best;
        List<ModeTerm> terms = misfit.termsOf(best);
        for (int i = 0; i < terms.size(); i++) {
            modes.add(new Mode(misfit, misfit.modes().get(i), terms.get(i), best.theta()));
        }
    }

    /** Rates the groups, by descending fall. */
    static List<Rated> of(WeightedMisfit misfit, Fit best, Map<String, List<Term>> groups, Compute compute) {
        GroupCheck check = new GroupCheck(misfit, best);
        Tangent tangent = new Tangent(misfit, check.widened(groups, compute), best.theta(), compute);
        double energy = check.residualEnergy();
        List<Score> scores = new ArrayList<>();
        groups.forEach((name, terms) -> {
            compute.checkpoint();
            scores.add(check.score(new Group(name, terms), tangent, energy));
        });
        scores.sort(Comparator.comparingDouble(score -> -score.fall));
        return check.rated(scores, tangent.freedom() - 1);
    }

    /** A group reaches the readings through the static responses to either the sensors or itself, whichever are fewer. */
    private ProjectedModel widened(Map<String, List<Term>> groups, Compute compute) {
        List<TestMode> measured = misfit.problem().modes();
        long sensors = measured.stream()
                .flatMap(mode -> mode.sensors().stream())
                .distinct()
                .count();
        List<double[]> forces = sensors <= (long) groups.size() * modes.size()
                ? TestMode.sensorForces(measured)
                : groups.entrySet().stream()
                        .map(entry -> new Group(entry.getKey(), entry.getValue()))
                        .flatMap(group -> modes.stream().map(mode -> mode.forceOf(group)))
                        .toList();
        Subspace subspace = misfit.subspaceOf(best);
        return (forces.isEmpty() ? subspace : subspace.withResponsesTo(forces, compute)).projected();
    }

    private double residualEnergy() {
        Structure structure = misfit.problem().structure();
        double energy = 0;
        for (Mode mode : modes) {
            double[] changes = mode.weighted.mode().configuration().at(best.theta());
            energy += mode.weigh(
                    Vectors.dot(mode.response, structure.residualForce(changes, 0, mode.response, Precision.DOUBLE)));
        }
        return energy;
    }

    private Score score(Group group, Tangent tangent, double wholeEnergy) {
        double energy = modes.stream()
                .mapToDouble(mode -> mode.weigh(group.energy(mode.ratios, mode.response)))
                .sum();
        double share = group.hasStiffness() && wholeEnergy > NO_ENERGY * best.value()
                ? Math.max(0, energy / wholeEnergy)
                : Double.NaN;
        double[] derivative = tangent.derivative(i -> modes.get(i).forceOf(group), group.rows);
        return tangent.gain(derivative, group.hasStiffness() ? STIFFNESS_STEPS : MASS_STEPS)
                .map(gain -> new Score(group.name, share, gain.fall(), theta(group, gain.step()), gain.score()))
                .orElse(new Score(group.name, share, 0, Double.NaN, 0));
    }

    /** Modes are more nearly linear in a part's flexibility than in its stiffness, so a step is taken in that. */
    private static double theta(Group group, double step) {
        return group.hasStiffness() ? step / Math.max(LEAST_FLEXIBILITY, 1 - step) : step;
    }

    private List<Rated> rated(List<Score> scores, double freedom) {
        Score first = scores.get(0);
        double variance = Math.max(1, (best.value() - first.fall) / Math.max(1, freedom));
        // A test with few figures says little about its own scatter. It is then enough that the stated errors explain
        // what is left.
        boolean isSettled =
                Chance.byStatedErrors(best.value() - first.fall, (int) Math.max(1, Math.round(freedom))) > Chance.RARE;
        Predicate<Score> isSignificant = score -> score.fall > NOTABLE_FALL * best.value()
                && Chance.byStatedErrors(score.score, 1) < Chance.RARE / scores.size()
                && ((isSettled && freedom < FEW_FIGURES)
                        || Chance.byScatter(Math.min(score.score, score.fall), 1, variance, freedom)
                                < RARE_BY_SCATTER / scores.size());
        double margin = Math.max(AS_GOOD * variance, AS_GOOD_SHARE * (best.value() - first.fall));
        boolean hasCause = isSignificant.test(first);
        return scores.stream()
                .map(score -> new Rated(
                        score.name,
                        score.energyShare,
                        Math.min(1, score.fall / best.value()),
                        score.theta,
                        hasCause && score.fall > first.fall - margin && isSignificant.test(score)))
                .toList();
    }
}

package org.modetune.updating;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.modetune.api.Vector;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.api.solver.Proof;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.Objective;
import org.modetune.api.update.Reduction;
import org.modetune.api.update.Status;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;

/**
 * What is proved about an update, and why no more.
 *
 * @param bound what the proof was checked to show, whatever the solver believed
 * @param reduced the model that the bound is for, if that is not the full one
 */
record Evidence(
        Ending ending,
        double bound,
        Optional<Proof> proof,
        Optional<GlobalSolution.Summary> relaxation,
        Optional<Reduced> reduced) {
    /** The largest gap of a certified result, relative to its value. */
    static final double GAP = 1e-4;

    /** A value within this factor of its rounding level is too small to be bounded to the gap. */
    private static final double NEARLY_ZERO = 1e8;

    private static final double SLACK = 1e-7;

    enum Ending {
        NOT_SOUGHT,
        NO_SOLVER,
        TOO_LARGE,
        OUT_OF_MEMORY,
        OUT_OF_TIME,
        CANCELLED,
        FINISHED
    }

    /** A reduced model: its bases, as a certificate holds them, and its measured error. */
    record Reduced(List<List<Vector>> bases, double error) {}

    static Evidence none(Ending ending) {
        return new Evidence(ending, 0, Optional.empty(), Optional.empty(), Optional.empty());
    }

    static Evidence of(GlobalSolution solution, PolynomialProblem problem, Optional<Reduced> reduced) {
        Ending ending = switch (solution.outcome()) {
            case TOO_LARGE -> Ending.TOO_LARGE;
            case OUT_OF_TIME -> Ending.OUT_OF_TIME;
            case CANCELLED -> Ending.CANCELLED;
            case CLOSED, EXHAUSTED, INFEASIBLE -> Ending.FINISHED;
        };
        return new Evidence(
                ending,
                solution.proof().map(found -> found.lowerBound(problem)).orElse(0.0),
                solution.proof().filter(found -> solution.relaxation().isPresent()),
                solution.relaxation(),
                reduced.filter(model -> solution.relaxation().isPresent()));
    }

    Evidence endedBy(Ending newEnding) {
        return new Evidence(newEnding, bound, proof, relaxation, reduced);
    }

    double lowerBound(Fit best) {
        return reduced.isPresent() ? 0 : claim(best);
    }

    Optional<Reduction> reduction(Fit best) {
        return reduced.map(
                model -> new Reduction(claim(best), model.bases.get(0).size() - 1, model.error));
    }

    Optional<Certificate> certificate(Objective objective, Fit best) {
        return Optional.of(new Certificate(
                        objective,
                        Vector.of(best.theta()),
                        best.value(),
                        claim(best),
                        proof,
                        reduced.map(Reduced::bases).orElse(List.of())))
                .filter(certificate -> objective.canBeBounded());
    }

    /**
     * A little less than was proved, since other kernels round the weighted objective's coefficients differently. A
     * bound above the value shows that the polynomial did not stand for the objective, and counts for nothing.
     */
    private double claim(Fit best) {
        return bound > (1 + GAP / 10) * best.value() ? 0 : Math.min(bound, best.value()) * (1 - SLACK);
    }

    Status status(Fit best, Objective objective) {
        return objective.canBeBounded()
                ? status(best, claim(best), relaxation.isPresent(), reduced.isPresent())
                : Status.LOCAL;
    }

    static Status status(Fit best, double bound, boolean relaxed, boolean reduced) {
        if (best.isZero()) {
            return Status.CERTIFIED;
        }
        if (best.value() - bound <= GAP * best.value()) {
            return reduced ? Status.CERTIFIED_REDUCED : Status.CERTIFIED;
        }
        return relaxed ? Status.BOUNDED : Status.LOCAL;
    }

    List<String> warnings(Fit best, UpdateRequest request) {
        List<String> warnings = new ArrayList<>();
        boolean mixed = relaxation.filter(summary -> !summary.rankOne()).isPresent();
        if (Set.of(Status.CERTIFIED, Status.CERTIFIED_REDUCED).contains(status(best, request.objective()))) {
            if (mixed && !best.isZero()) {
                warnings.add(
                        "The relaxation's moments are not of rank one: other parameter values may fit as well as these.");
            }
            return warnings;
        }
        relaxation.ifPresent(summary -> warnings.add("The optimum is not proved: the bound from the "
                + summary.description() + (reduced.isPresent() ? " of the reduced model" : "") + " is "
                + Names.percent(1 - claim(best) / best.value()) + " below the value"
                + (mixed ? ", and its moments are not of rank one." : ".")));
        if (relaxation.isPresent() && best.value() < NEARLY_ZERO * best.roundingLevel()) {
            warnings.add(
                    "The likely cause is that the fit is exact to many digits, though not to rounding: so small a gap is beyond double precision.");
            return warnings;
        }
        List<String> vanishing = request.unknowns().stream()
                .filter(unknown -> unknown.bounds().lower() < -0.9)
                .map(Unknown::name)
                .toList();
        if (relaxation.isPresent() && ending != Ending.CANCELLED && !vanishing.isEmpty()) {
            warnings.add("The likely cause is the lower bounds at or near -1 (" + Names.list(vanishing)
                    + "), where a member vanishes and relaxations are weak. Raise them to -0.9 or above.");
        }
        switch (ending) {
            case NO_SOLVER ->
                warnings.add("No global solver is installed, so this is a local optimum without a proof.");
            case TOO_LARGE ->
                warnings.add(
                        (relaxation.isPresent() ? "A tighter" : "A")
                                + " relaxation would be too large. Fewer parameters, fewer modes or narrower bounds may give a proof.");
            case OUT_OF_MEMORY ->
                warnings.add("The memory limit did not allow for more, so this is the best point and bound so far.");
            case OUT_OF_TIME ->
                warnings.add(
                        "The time limit was reached, or the next relaxation would have overrun it, so this is the best point and bound so far. A longer one may improve them.");
            case CANCELLED -> warnings.add("The update was cancelled, so this is the best point and bound so far.");
            case FINISHED ->
                warnings.add("No tighter relaxation of this kind is left. Narrower bounds may close the gap.");
            case NOT_SOUGHT -> {}
        }
        return warnings;
    }
}

package org.modetune.sos;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.modetune.api.Progress;
import org.modetune.api.Vector;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.solver.GlobalSolution.Outcome;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.api.solver.Proof;
import org.modetune.api.solver.SolverSettings;
import org.modetune.linalg.Compute;

/** The best point and the best proof so far, between which the minimum lies. */
final class Bracket {
    private static final double SHORTFALL_SHARE = 0.1;

    private final PolynomialProblem problem;
    private final SolverSettings settings;

    private Optional<double[]> point = Optional.empty();
    private double value = Double.POSITIVE_INFINITY;
    private Optional<Proof> proof = Optional.empty();
    private double bound = Double.NEGATIVE_INFINITY;
    private Optional<GlobalSolution.Summary> summary = Optional.empty();

    Bracket(PolynomialProblem problem, SolverSettings settings) {
        this.problem = problem;
        this.settings = settings;
        if (problem.rest().termCount() == 0) {
            // A sum of squares is its own proof of the bound 0.
            proof = Optional.of(new Proof(Vector.of(), Vector.of(), List.of()));
            bound = 0;
        }
    }

    Optional<double[]> point() {
        return point;
    }

    double value() {
        return value;
    }

    boolean isClosed() {
        return settings.isClosed(value, bound);
    }

    /** Tells whether the best point is better than one of an earlier value by more than the gap that is allowed. */
    boolean hasImprovedOn(double earlierValue) {
        return point.isPresent() && !settings.isClosed(earlierValue, value);
    }

    /** Tells whether the gap may be due to an inexact solve, and not to the relaxation itself. */
    boolean isOpenByRounding(SolvedRelaxation relaxation) {
        double estimate = relaxation.estimate();
        return !relaxation.isOptimal() || !settings.isClosed(estimate, bound) || settings.isClosed(value, estimate);
    }

    /** Keeps a feasible point, if it is the best. */
    void offerPoint(double[] candidate) {
        double candidateValue = problem.objectiveAt(candidate);
        if (candidateValue < value) {
            value = candidateValue;
            point = Optional.of(candidate);
        }
    }

    /** Keeps a relaxation's proof, if it is the best. The summary is of that relaxation, or else of the first. */
    void offerProof(SolvedRelaxation relaxation, Compute compute) {
        boolean improved = false;
        if (relaxation.estimate() > bound) {
            GramRounding.Proved proved = relaxation.proof(enough(relaxation.estimate()), compute);
            improved = proved.bound() > bound;
            if (improved) {
                bound = proved.bound();
                proof = Optional.of(proved.proof());
            }
        }
        if (improved || summary.isEmpty()) {
            describe(relaxation);
        }
    }

    /** Makes a relaxation the one that the result gives an account of. */
    void describe(SolvedRelaxation relaxation) {
        summary = Optional.of(relaxation.summary(settings.export()));
    }

    /** A proof that meets the goal is enough. If the relaxation itself falls short, so is one that falls a little shorter. */
    private double enough(double estimate) {
        double goal = settings.goal().orElse(Double.POSITIVE_INFINITY);
        return settings.goal().isEmpty() || estimate >= goal ? goal : estimate - SHORTFALL_SHARE * (goal - estimate);
    }

    boolean meetsGoal() {
        return bound >= settings.goal().orElse(Double.POSITIVE_INFINITY);
    }

    Progress progress(String phase) {
        return new Progress(phase, ifFinite(value), ifFinite(bound));
    }

    /** Returns the result, which is closed if the gap is, however the search ended. */
    GlobalSolution toSolution(Outcome ending) {
        return new GlobalSolution(isClosed() ? Outcome.CLOSED : ending, point.map(Vector::of), proof, summary);
    }

    private static OptionalDouble ifFinite(double number) {
        return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    }
}

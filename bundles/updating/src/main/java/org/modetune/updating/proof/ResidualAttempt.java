package org.modetune.updating.proof;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;
import org.modetune.api.cover.ProvedBox;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.solver.SolverSettings;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.linalg.Compute;
import org.modetune.updating.numerics.Linearisation;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.LogScale;
import org.modetune.updating.objective.TestMode;
import org.modetune.updating.proof.bound.Attempt;
import org.modetune.updating.proof.bound.BoxBound;
import org.modetune.updating.proof.bound.Ending;
import org.modetune.updating.proof.bound.SolverAccess;
import org.modetune.updating.proof.minorant.ResidualPolynomial;

/**
 * Bounds the objective {@code residual} in a box. It is a polynomial already, so there is nothing to refine: the whole range
 * gets ever tighter relaxations, and each part of it the cheapest.
 */
record ResidualAttempt(ResidualPolynomial polynomial, SolverAccess solver, List<Bounds> sides, Fit fit, boolean isWhole)
        implements Attempt {
    /** The solver closes a little more than the gap, which leaves room for the charges. */
    private static final double SOLVER_GAP = 0.98 * Evidence.GAP;

    @Override
    public Round run(double goal, Compute compute) {
        UpdateRequest request = solver.request();
        boolean dense = request.relaxation() == Relaxation.DENSE;
        SolverSettings settings = solver.settings(compute).withGap(SOLVER_GAP, fit.roundingLevel());
        if (!isWhole) {
            settings = settings.withGoal(goal + (fit.value() - goal) / 100);
        } else if (!dense) {
            // Half the time is kept for the parts.
            settings = settings.withTimeLimit(settings.timeLimit().dividedBy(2));
        }
        if (!(dense && isWhole)) {
            settings = settings.withStart(Vector.of(polynomial.pointOf(fit)));
        }
        SolverAccess.Answer answer = solver.solve(polynomial.within(sides), settings, compute);
        GlobalSolution solution = answer.solution();
        Optional<BoxBound> bound = Optional.of(answer.proof())
                .filter(proof ->
                        solution.relaxation().isPresent() || !proof.terms().isEmpty())
                .map(proof -> new BoxBound(
                        new ProvedBox(sides, Vector.of(fit.theta()), List.of(), proof),
                        polynomial.check(sides, proof)));
        Optional<Vector> lead = solution.point().map(point -> Vector.of(Arrays.copyOf(point.toArray(), sides.size())));
        boolean hopeless = dense
                || bound.isEmpty()
                || fit.isNearlyZero()
                || (isWhole && solution.outcome() == GlobalSolution.Outcome.CLOSED);
        Next next = hopeless
                ? new GiveUp(Ending.of(solution.outcome()))
                : new Split(this, loosest(compute), OptionalDouble.empty());
        return new Round(bound, solution.relaxation(), lead, next);
    }

    /** Returns the parameter whose range the residuals are most uncertain over. */
    private int loosest(Compute compute) {
        Linearisation model = fit.linearise(compute);
        List<Bounds> bounds =
                solver.request().unknowns().stream().map(Unknown::bounds).toList();
        return TestMode.largestEntry(IntStream.range(0, sides.size())
                .mapToDouble(j -> LogScale.of(bounds.get(j))
                                .distance(sides.get(j).lower(), sides.get(j).upper())
                        * Math.pow(model.diagonal(j) + Double.MIN_NORMAL, 1.0 / 8))
                .toArray());
    }

    @Override
    public Attempt movedTo(List<Bounds> newSides, Fit newFit) {
        return new ResidualAttempt(polynomial, solver, newSides, newFit, false);
    }
}

package org.modetune.sos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.InputException;
import org.modetune.api.solver.Monomial;
import org.modetune.api.solver.Polynomial;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.linalg.CholeskyPattern;
import org.modetune.linalg.Compute;
import org.modetune.linalg.SparseCholesky;
import org.modetune.linalg.Vectors;

/**
 * Takes a point to the nearest local minimum: projected Newton steps with damping, inside an augmented Lagrangian for
 * the constraints. If the computation is stopped, it returns the point that it has reached.
 */
final class Polisher {
    /** Newton's method ends in tens of steps. The limit only stops a crawl along a flat valley. */
    private static final int MAX_STEPS = 200;

    /** By then the penalty has grown by 10¹⁵, and the objective is lost in its rounding. */
    private static final int MAX_ROUNDS = 25;

    /** The violation that is allowed, relative to a constraint's largest coefficient. {@link SosSolver} promises it. */
    private static final double FEASIBLE = 1e-9;

    /** A step that changes the value by less than this share is within the rounding of a long sum. */
    private static final double CONVERGED = 1e-13;

    /** The first penalty, beside the objective's size: enough to keep the first descent near the feasible set. */
    private static final double FIRST_PENALTY = 100;

    /** The multipliers do most of the work, so the penalty may grow slowly and keep the Hessian well conditioned. */
    private static final double PENALTY_GROWTH = 4;

    /** Damping is a share of the Hessian's diagonal. A candidate lies near a minimum, so the first is almost none. */
    private static final double FIRST_DAMPING = 1e-9;

    /** Less would be lost in the rounding of the diagonal, and take more failed steps to raise again. */
    private static final double LEAST_DAMPING = 1e-15;

    /** If a step this short does not descend, the point is stationary to rounding. */
    private static final double MOST_DAMPING = 1e9;

    /** Damping rises faster after a failed step than it falls after a good one, so that the two cannot cycle. */
    private static final double DAMPING_RISE = 30;

    private static final double DAMPING_FALL = 10;

    private final PolynomialProblem problem;
    private final Compute compute;
    private final List<Polynomial> residuals;
    private final List<Polynomial> constraints;
    private final double[] constraintSize;
    private final CholeskyPattern pattern;

    Polisher(PolynomialProblem problem, Compute compute) {
        this.problem = problem;
        this.compute = compute;
        residuals = problem.residualGroups().stream().flatMap(List::stream).toList();
        constraints = problem.constraints().stream()
                .filter(constraint -> constraint.termCount() > 0)
                .toList();
        constraintSize = constraints.stream()
                .mapToDouble(ShiftedProblem::largestCoefficient)
                .toArray();
        List<int[]> cliques = new ArrayList<>();
        Stream.concat(residuals.stream(), constraints.stream())
                .forEach(polynomial -> cliques.add(polynomial.variables()));
        for (int term = 0; term < problem.rest().termCount(); term++) {
            Monomial monomial = problem.rest().monomial(term);
            cliques.add(IntStream.range(0, monomial.degree())
                    .map(monomial::factor)
                    .distinct()
                    .toArray());
        }
        pattern = CholeskyPattern.ofCliques(problem.bounds().size(), cliques, compute);
    }

    /** Returns the point within the bounds that is nearest to a caller's start. */
    static double[] withinBounds(PolynomialProblem problem, double[] start) {
        if (start.length != problem.bounds().size()) {
            throw new InputException("the start has " + start.length + " entries for "
                    + problem.bounds().size() + " variables");
        }
        return IntStream.range(0, start.length)
                .mapToDouble(k -> problem.bounds().get(k).clamp(start[k]))
                .toArray();
    }

    /** Returns the polished point, unless it is infeasible. */
    Optional<double[]> polish(double[] start) {
        double[] point = withinBounds(problem, start);
        double[] multipliers = new double[constraints.size()];
        double penalty = FIRST_PENALTY
                * (ShiftedProblem.largestCoefficient(problem.rest())
                        + Math.abs(problem.objectiveAt(point))
                        + Double.MIN_NORMAL);
        for (int round = 0; round < MAX_ROUNDS; round++, penalty *= PENALTY_GROWTH) {
            Lagrangian lagrangian = new Lagrangian(multipliers, penalty);
            point = descend(lagrangian, point);
            double[] next = lagrangian.forces(point);
            double change = 0;
            for (int i = 0; i < next.length; i++) {
                change = Math.max(change, Math.abs(next[i] - multipliers[i]) / penalty);
            }
            if (change <= FEASIBLE) {
                return Optional.of(point);
            }
            multipliers = next;
        }
        return Optional.empty();
    }

    private double[] descend(Lagrangian lagrangian, double[] start) {
        double[] point = start;
        double value = lagrangian.valueAt(point);
        double damping = FIRST_DAMPING;
        try {
            for (int step = 0; step < MAX_STEPS && damping < MOST_DAMPING; step++) {
                Optional<double[]> change = lagrangian.expandedAt(point).newtonStep(problem.bounds(), damping, compute);
                double[] from = point;
                double[] trial = change.map(found -> moved(from, found)).orElse(from);
                double trialValue = lagrangian.valueAt(trial);
                boolean settled = change.isPresent() && Math.abs(value - trialValue) <= CONVERGED * Math.abs(value);
                if (trialValue < value) {
                    point = trial;
                    value = trialValue;
                    damping = Math.max(LEAST_DAMPING, damping / DAMPING_FALL);
                } else {
                    damping *= DAMPING_RISE;
                }
                if (settled) {
                    break;
                }
            }
        } catch (CancellationException stopped) {
            return point;
        }
        return point;
    }

    private double[] moved(double[] point, double[] change) {
        double[] moved = new double[point.length];
        Arrays.setAll(moved, k -> problem.bounds().get(k).clamp(point[k] + change[k]));
        return moved;
    }

    /** The objective plus a quadratic penalty on each constraint, shifted by its multiplier. */
    private final class Lagrangian {
        private final double[] multipliers;
        private final double penalty;

        Lagrangian(double[] multipliers, double penalty) {
            this.multipliers = multipliers;
            this.penalty = penalty;
        }

        double[] forces(double[] point) {
            double[] forces = new double[multipliers.length];
            Arrays.setAll(
                    forces,
                    i -> Math.max(
                            0, multipliers[i] - penalty * constraints.get(i).valueAt(point) / constraintSize[i]));
            return forces;
        }

        double valueAt(double[] point) {
            double[] forces = forces(point);
            return problem.objectiveAt(point) + Vectors.dot(forces, forces) / (2 * penalty);
        }

        Expansion expandedAt(double[] point) {
            compute.checkpoint();
            Expansion expansion = new Expansion(point, new SparseCholesky(pattern, compute));
            expansion.add(problem.rest(), 1, 0);
            residuals.forEach(residual -> expansion.add(residual, 2 * residual.valueAt(point), 2));
            double[] forces = forces(point);
            for (int i = 0; i < forces.length; i++) {
                if (forces[i] > 0) {
                    expansion.add(
                            constraints.get(i),
                            -forces[i] / constraintSize[i],
                            penalty / Math.pow(constraintSize[i], 2));
                }
            }
            return expansion;
        }
    }
}

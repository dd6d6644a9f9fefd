package org.modetune.sos;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.solver.Polynomial;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.solver.SolverSettings;
import org.modetune.linalg.DenseKernels;

class SosSolverTest {
    private static final SolverSettings SETTINGS = SolverSettings.defaults().withGap(1e-5, 1e-7);
    private static final Polynomial DISC =
            Polynomial.builder().add(1).add(-1, 0, 0).add(-1, 1, 1).build();

    /** The six-hump camel has two global minima of −1.0316285 (Dixon and Szegő, 1978), and needs order 3. */
    @Test
    void withTwoMinimisersItSaysSoAndReturnsOne() {
        Polynomial camel = Polynomial.builder()
                .add(4, 0, 0)
                .add(-2.1, 0, 0, 0, 0)
                .add(1.0 / 3, 0, 0, 0, 0, 0, 0)
                .add(1, 0, 1)
                .add(-4, 1, 1)
                .add(4, 1, 1, 1, 1)
                .build();
        PolynomialProblem problem =
                PolynomialProblem.of(List.of(new Bounds(-3, 3), new Bounds(-2, 2)), camel, List.of());
        GlobalSolution solution = assertProves(-1.0316285, problem, SETTINGS);
        assertFalse(solution.relaxation().orElseThrow().rankOne());
        assertEquals(0.7126564, Math.abs(solution.point().orElseThrow().get(1)), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void minimisesALinearFunctionOnADiscAtAnyOrder(int order) {
        PolynomialProblem problem = PolynomialProblem.of(
                Collections.nCopies(2, new Bounds(-2, 2)),
                Polynomial.builder().add(3, 0).add(4, 1).build(),
                List.of(DISC));
        GlobalSolution solution = assertProves(
                -5, problem, SETTINGS.withRelaxation(Relaxation.DENSE).withOrder(order));
        assertArrayEquals(
                new double[] {-0.6, -0.8}, solution.point().orElseThrow().toArray(), 1e-6);
    }

    /** At x = 1 the derivative 4x³ − 4 vanishes, and x⁴ − 4x = −3. */
    @Test
    void provesAQuarticWithoutBounds() {
        assertProves(
                -3,
                PolynomialProblem.of(
                        List.of(Bounds.NONE),
                        Polynomial.builder().add(1, 0, 0, 0, 0).add(-4, 0).build(),
                        List.of()),
                SETTINGS);
    }

    @Test
    void handlesFixedAndHalfBoundedVariables() {
        Polynomial residual = Polynomial.builder().add(1, 0, 1).add(1).build();
        List<Bounds> bounds = List.of(new Bounds(2, 2), new Bounds(1, Double.POSITIVE_INFINITY));
        assertProves(9, PolynomialProblem.leastSquares(bounds, List.of(List.of(residual))), SETTINGS);
    }

    /** (x² − 1)² + (x − 1)²/100 has a local minimum near −1 and is 0 at 1. */
    @Test
    void leavesTheLocalMinimumThatItIsGiven() {
        List<Polynomial> residuals = List.of(
                Polynomial.builder().add(1, 0, 0).add(-1).build(),
                Polynomial.builder().add(0.1, 0).add(-0.1).build());
        assertProves(
                0,
                PolynomialProblem.leastSquares(List.of(new Bounds(-2, 2)), List.of(residuals)),
                SETTINGS.withStart(Vector.of(-1)));
    }

    @Test
    void namesAnInfeasibleProblem() {
        PolynomialProblem problem = PolynomialProblem.of(
                Collections.nCopies(2, new Bounds(1, 2)),
                Polynomial.builder().add(1, 0).build(),
                List.of(DISC));
        GlobalSolution solution = solve(problem, SETTINGS);
        assertEquals(GlobalSolution.Outcome.INFEASIBLE, solution.outcome());
        assertTrue(solution.point().isEmpty());
    }

    @Test
    void anUnboundedProblemGetsNoBound() {
        PolynomialProblem problem = PolynomialProblem.of(
                List.of(Bounds.NONE), Polynomial.builder().add(1, 0, 0, 0).build(), List.of());
        assertEquals(
                Double.NEGATIVE_INFINITY,
                solve(problem, SETTINGS)
                        .proof()
                        .map(proof -> proof.lowerBound(problem))
                        .orElse(Double.NEGATIVE_INFINITY));
    }

    /** 42 unknowns have C(46, 4) − 1 moments. */
    @Test
    void aDenseRelaxationThatCannotFitIsRefusedWithItsSize() {
        PolynomialProblem problem = PolynomialProblem.of(
                Collections.nCopies(42, new Bounds(-1, 1)),
                Polynomial.builder().add(1, 0, 0, 1, 1).build(),
                List.of());
        SolverSettings dense = SETTINGS.withRelaxation(Relaxation.DENSE).withResources(1, 1L << 32);
        assertTrue(assertThrows(InputException.class, () -> solve(problem, dense))
                .getMessage()
                .contains("163,184 moments"));
    }

    private static GlobalSolution assertProves(double minimum, PolynomialProblem problem, SolverSettings settings) {
        GlobalSolution solution = solve(problem, settings);
        assertEquals(
                GlobalSolution.Outcome.CLOSED,
                solution.outcome(),
                solution.relaxation().toString());
        assertEquals(minimum, problem.objectiveAt(solution.point().orElseThrow().toArray()), 1e-7);
        assertEquals(minimum, solution.proof().orElseThrow().lowerBound(problem), 1e-4);
        return solution;
    }

    private static GlobalSolution solve(PolynomialProblem problem, SolverSettings settings) {
        return new SosSolver(DenseKernels.pureJava()).solve(problem, settings, GlobalSolver.Monitor.NONE);
    }
}

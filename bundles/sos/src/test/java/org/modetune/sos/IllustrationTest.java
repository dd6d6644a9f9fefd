package org.modetune.sos;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modetune.api.Bounds;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.solver.Monomial;
import org.modetune.api.solver.Polynomial;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.solver.SolverSettings;
import org.modetune.linalg.Compute;
import org.modetune.linalg.DenseKernels;
import org.modetune.sdp.SdpProblem;

/** The running example of Li, Dong and Wang (2018), equations (6) to (18). Variable 0 is θ, and 1 is ψ₄. */
class IllustrationTest {
    private static final Polynomial OBJECTIVE = Polynomial.builder()
            .add(229.584)
            .add(427.670, 0)
            .add(-403.687, 1)
            .add(200, 0, 0)
            .add(-803.687, 0, 1)
            .add(177.455, 1, 1)
            .add(-400, 0, 0, 1)
            .add(376.017, 0, 1, 1)
            .add(200, 0, 0, 1, 1)
            .build();

    private static final PolynomialProblem PROBLEM =
            PolynomialProblem.of(List.of(new Bounds(-1, 1), new Bounds(-2, 2)), OBJECTIVE, List.of());
    private static final SolverSettings DENSE =
            SolverSettings.defaults().withRelaxation(Relaxation.DENSE).withGap(1e-4, 1e-5);

    @Test
    void theRelaxationHasBlocksOfSixThreeAndThreeAndFifteenEqualities() {
        SdpProblem sdp = program().sdp();
        assertArrayEquals(
                new int[] {6, 3, 3},
                IntStream.range(0, sdp.blockCount()).map(sdp::blockSize).toArray());
        // The equality for the constant term is the one that defines γ.
        assertEquals(15, sdp.variableCount() + 1);
    }

    @Test
    void theSelectionMatricesForThetaSquaredAreThePapers() {
        MomentProgram program = program();
        int alpha = program.moments.get(Monomial.of(0, 0));
        List<Monomial> papersOrder = List.of(
                Monomial.ONE, Monomial.of(0), Monomial.of(1), Monomial.of(0, 1), Monomial.of(0, 0), Monomial.of(1, 1));
        int[] ours = papersOrder.stream()
                .mapToInt(program.blocks.get(0).basis()::indexOf)
                .toArray();
        double[] selection = program.sdp().coefficientMatrix(alpha, 0);
        double[] expected = new double[36];
        expected[4] = expected[6 + 1] = expected[4 * 6] = 1;
        assertArrayEquals(
                expected,
                IntStream.range(0, 36)
                        .mapToDouble(e -> selection[6 * ours[e / 6] + ours[e % 6]])
                        .toArray());
        assertArrayEquals(
                new double[] {-1, 0, 0, 0, 1, 0, 0, 0, 0}, program.sdp().coefficientMatrix(alpha, 1));
        assertArrayEquals(
                new double[] {0, 0, 0, 0, 4, 0, 0, 0, 0}, program.sdp().coefficientMatrix(alpha, 2));
        assertEquals(200, program.sdp().cost(alpha) * program.problem.unit, 1e-12);
    }

    /** The printed coefficients are rounded, which moves the minimum from 0 to −2e-5. */
    @Test
    void theMomentsGiveTheMinimiserWithNoStartingPoint() {
        GlobalSolution solution =
                new SosSolver(DenseKernels.pureJava()).solve(PROBLEM, DENSE, GlobalSolver.Monitor.NONE);
        assertEquals(GlobalSolution.Outcome.CLOSED, solution.outcome());
        assertTrue(solution.relaxation().orElseThrow().rankOne());
        assertArrayEquals(
                new double[] {-0.100, 1.154}, solution.point().orElseThrow().toArray(), 5e-4);
        assertEquals(-2e-5, solution.proof().orElseThrow().lowerBound(PROBLEM), 1e-5);
    }

    private static MomentProgram program() {
        Compute compute = Compute.on(DenseKernels.pureJava(), 1);
        List<Basis> bases =
                new Ladder(PROBLEM, DENSE, compute).next().orElseThrow().bases();
        return new MomentProgram(new ShiftedProblem(PROBLEM, Optional.empty()), bases, compute);
    }
}

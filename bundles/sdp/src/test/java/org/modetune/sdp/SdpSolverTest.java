package org.modetune.sdp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modetune.linalg.Compute;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.TooLargeException;

class SdpSolverTest {
    /** Minimise t with tI − [2 1; 1 2] ⪰ 0: the largest eigenvalue, 3. */
    private static final String LARGEST_EIGENVALUE = "1;1;2;1;0 1 1 1 2;0 1 1 2 1;0 1 2 2 2;1 1 1 1 1;1 1 2 2 1";

    /** Moments of order 2 for t⁴ − 2t², whose minimum is −1. Its Gram matrix has fewer free entries than moments. */
    private static final String QUARTIC = "4;1;3;0 -2 0 1;0 1 1 1 -1;1 1 1 2 1;2 1 2 2 1;2 1 1 3 1;3 1 2 3 1;4 1 3 3 1";

    @Test
    void findsTheLargestEigenvalueAndItsProjector() throws IOException {
        SdpSolution solution = solve(read(LARGEST_EIGENVALUE));
        assertEquals(SdpStatus.OPTIMAL, solution.status());
        assertEquals(3, solution.objective(), 1e-7);
        assertArrayEquals(new double[] {0.5, 0.5, 0.5, 0.5}, solution.dualMatrix(0), 1e-6);
    }

    @Test
    void theFreeEntryFormGivesTheAnswerOfTheProblemAsGiven() throws IOException {
        SdpProblem problem = read(QUARTIC);
        assertTrue(Plan.of(problem, SdpSettings.defaults(), Compute.on(DenseKernels.pureJava(), 1))
                .form()
                .swapsSides());
        SdpSolution solution = solve(problem);
        assertEquals(-1, solution.objective(), 1e-7);
        assertArrayEquals(new double[] {0, 1, 0, 1}, solution.variables(), 1e-3);
        assertTrue(solution.error() < 1e-7);
    }

    @ParameterizedTest
    @CsvSource({
        "x >= 1 and x <= 0, 1;1;-2;1;0 1 1 1 1;1 1 1 1 1;1 1 2 2 -1, PRIMAL_INFEASIBLE",
        "minimise -x with x >= 0, 1;1;1;-1;1 1 1 1 1, DUAL_INFEASIBLE",
        "a cost on a variable in no block, 2;1;1;1 1;1 1 1 1 1, DUAL_INFEASIBLE",
        "minimise -t^4, 4;1;3;0 0 0 -1;0 1 1 1 -1;1 1 1 2 1;2 1 2 2 1;2 1 1 3 1;3 1 2 3 1;4 1 3 3 1, DUAL_INFEASIBLE",
        "the same variable twice, 2;1;1;1 1;0 1 1 1 1;1 1 1 1 1;2 1 1 1 1, OPTIMAL",
        "no variable, 0;1;1;0 1 1 1 -1, OPTIMAL",
        "a large optimum, 1;1;1;1e9;0 1 1 1 1e9;1 1 1 1 1e-6, OPTIMAL"
    })
    void degenerateProblemsGetTheirStatus(String what, String text, SdpStatus expected) throws IOException {
        assertEquals(expected, solve(read(text)).status(), what);
    }

    @Test
    void eachLimitHasItsOwnEnding() throws IOException {
        SdpProblem problem = read(LARGEST_EIGENVALUE);
        SdpSolver solver = new SdpSolver(SdpSettings.defaults().withIterationLimit(2));
        try (Compute compute = Compute.on(DenseKernels.pureJava(), 1)) {
            assertEquals(
                    SdpStatus.ITERATION_LIMIT, solver.solve(problem, compute).status());
            assertEquals(
                    SdpStatus.STOPPED,
                    solver.solve(problem, compute.until(() -> true)).status());
            assertThrows(TooLargeException.class, () -> solver.solve(problem, compute.withMemoryLimit(100)));
        }
    }

    @Property(tries = 40, seed = "2")
    void closesTheGapOfProblemsBuiltAroundInteriorPoints(@ForAll long seed) {
        Random random = new Random(seed);
        int[] sizes = random.ints(1 + random.nextInt(4), 1, 9).toArray();
        SdpProblem.Builder builder = SdpProblem.builder();
        for (int size : sizes) {
            int block = builder.addBlock(size);
            IntStream.range(0, size).forEach(i -> builder.addConstant(block, i, i, -1 - random.nextDouble()));
        }
        // x = 0 is strictly feasible, and so is Y = I, because each cost is its matrix's trace.
        for (int count = 1 + random.nextInt(30); count > 0; count--) {
            int block = random.nextInt(sizes.length);
            double scale = Math.pow(10, random.nextInt(7) - 3);
            double trace = scale * random.nextGaussian();
            int variable = builder.addVariable(trace);
            int row = random.nextInt(sizes[block]);
            int column = random.nextInt(sizes[block]);
            builder.addCoefficient(variable, block, row, column, row == column ? 0 : scale);
            builder.addCoefficient(variable, block, row, row, trace);
        }
        SdpSolution solution = solve(builder.build());
        assertTrue(solution.error() < 1e-6, solution.status() + " with error " + solution.error());
    }

    static SdpProblem read(String lines) throws IOException {
        return SdpaFormat.read(new StringReader(lines.replace(';', '\n')));
    }

    private static SdpSolution solve(SdpProblem problem) {
        try (Compute compute = Compute.on(DenseKernels.pureJava(), 2)) {
            return new SdpSolver(SdpSettings.defaults()).solve(problem, compute);
        }
    }
}

package org.modetune.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SparseCholeskyTest {
    @Property(tries = 60, seed = "1")
    void solvesSumsOfRandomCliques(@ForAll long seed, @ForAll @IntRange(min = 1, max = 400) int size) {
        Random random = new Random(seed);
        List<int[]> cliques = Stream.generate(() -> random.ints(
                                1 + random.nextInt(random.nextInt(8) == 0 ? size : 5), 0, size)
                        .distinct()
                        .toArray())
                .limit(size / 4 + 1)
                .toList();
        List<double[]> weights = cliques.stream()
                .map(clique -> random.doubles(clique.length, -1, 1).toArray())
                .toList();
        SparseMatrix matrix = SparseMatrix.of(size, size, entries -> {
            IntStream.range(0, size).forEach(i -> entries.visit(i, i, 1));
            for (int c = 0; c < cliques.size(); c++) {
                for (int i = 0; i < cliques.get(c).length; i++) {
                    for (int j = 0; j < cliques.get(c).length; j++) {
                        entries.visit(cliques.get(c)[i], cliques.get(c)[j], weights.get(c)[i] * weights.get(c)[j]);
                    }
                }
            }
        });
        double[] expected = random.doubles(size).toArray();
        try (Compute compute = Compute.on(DenseKernels.pureJava(), 2)) {
            for (CholeskyPattern pattern :
                    List.of(CholeskyPattern.of(matrix, compute), CholeskyPattern.ofCliques(size, cliques, compute))) {
                assertArrayEquals(expected, factored(pattern, matrix, compute).solve(matrix.times(expected)), 1e-10);
            }
        }
    }

    @Test
    void theOrderingFillsAGridFarLessThanItsBand() {
        try (Compute compute = Compute.on(DenseKernels.pureJava(), 1)) {
            // In its natural order a k x k grid takes k^4 operations.
            assertTrue(CholeskyPattern.of(grid(150, 4), compute).operationCount() < 0.2 * Math.pow(150, 4));
        }
    }

    @Test
    void theNumberOfThreadsDoesNotChangeOneBit() {
        SparseMatrix matrix = grid(60, 4);
        double[] load = new Random(1).doubles(3600).toArray();
        try (Compute one = Compute.on(DenseKernels.pureJava(), 1);
                Compute four = Compute.on(DenseKernels.pureJava(), 4)) {
            CholeskyPattern pattern = CholeskyPattern.of(matrix, one);
            assertArrayEquals(
                    factored(pattern, matrix, one).solve(load),
                    factored(pattern, matrix, four).solve(load));
        }
    }

    @Test
    void anIndefiniteMatrixAStopAndALackOfMemoryAreEachReported() {
        SparseMatrix matrix = grid(40, 3.9);
        try (Compute compute = Compute.on(DenseKernels.pureJava(), 2)) {
            CholeskyPattern pattern = CholeskyPattern.of(matrix, compute);
            SparseCholesky factor = new SparseCholesky(pattern, compute);
            factor.add(1, matrix);
            assertFalse(factor.factor(compute));
            assertThrows(CancellationException.class, () -> factor.factor(compute.until(() -> true)));
            assertThrows(TooLargeException.class, () -> new SparseCholesky(pattern, compute.withMemoryLimit(1000)));
        }
    }

    private static SparseCholesky factored(CholeskyPattern pattern, SparseMatrix matrix, Compute compute) {
        SparseCholesky factor = new SparseCholesky(pattern, compute);
        factor.add(1, matrix);
        assertTrue(factor.factor(compute));
        return factor;
    }

    private static SparseMatrix grid(int side, double diagonal) {
        return SparseMatrix.of(side * side, side * side, entries -> {
            for (int i = 0; i < side * side; i++) {
                entries.visit(i, i, diagonal);
                for (int j : new int[] {i % side > 0 ? i - 1 : -1, i - side}) {
                    if (j >= 0) {
                        entries.visit(i, j, -1);
                        entries.visit(j, i, -1);
                    }
                }
            }
        });
    }
}

package org.modetune.linalg.bulk;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modetune.linalg.CholeskyPattern;
import org.modetune.linalg.Compute;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.Meshes;
import org.modetune.linalg.SparseCholesky;
import org.modetune.linalg.SparseMatrix;

class FactorsTest {
    @AutoClose
    final Compute one = Compute.on(DenseKernels.pureJava(), 1);

    @AutoClose
    final Compute three = Compute.on(DenseKernels.pureJava(), 3);

    /** The loads are made from the solutions. The last mesh is large enough to be dissected. */
    @ParameterizedTest
    @CsvSource({"1, 1, 1, 0", "2, 2, 2, 101", "12, 10, 3, 5", "50, 30, 2, 3"})
    void manyVectorsAreSolvedAsOneIsAndTheThreadsChangeNoBit(int along, int across, int high, int count) {
        SparseMatrix matrix = Meshes.box(along, across, high, 4, 0.05);
        List<double[]> expected = Meshes.randomVectors(count, matrix.rowCount());
        List<double[]> loads = Matrices.times(matrix, expected, three);
        SparseCholesky factor = Meshes.factored(matrix, three);

        List<double[]> halfway = Factors.forward(factor, loads, three);
        List<double[]> solved = Factors.backward(factor, halfway, three);

        assertEquals(count, solved.size());
        for (int k = 0; k < count; k++) {
            assertArrayEquals(expected.get(k), solved.get(k), 1e-13);
            assertArrayEquals(factor.forward(loads.get(k)), halfway.get(k), 1e-12);
        }
        assertArrayEquals(
                solved.toArray(),
                Factors.solve(Meshes.factored(matrix, one), loads, one).toArray());
    }

    @Test
    void aStopAndAVectorOfTheWrongLengthAreReported() {
        SparseCholesky factor = Meshes.factored(Meshes.box(2, 2, 2, 1, 0), one);
        assertThrows(
                CancellationException.class,
                () -> Factors.solve(factor, List.of(new double[8]), one.until(() -> true)));
        assertThrows(IllegalArgumentException.class, () -> Factors.solve(factor, List.of(new double[7]), one));
    }

    /** All 8 nodes of one brick are joined, so the factor is a full triangle, in several panels. */
    @Test
    void theRowsOfADenseFactorAreAsLongAsTheirPlaceInTheOrder() {
        CholeskyPattern pattern = CholeskyPattern.of(Meshes.box(2, 2, 2, 40, 0), one);
        int[] expected = new int[320];
        Arrays.setAll(expected, row -> pattern.positionOf(row) + 1);
        assertArrayEquals(expected, Insides.of(pattern).rowLengths());
        assertEquals(320, Factors.longestRow(pattern));
    }
}

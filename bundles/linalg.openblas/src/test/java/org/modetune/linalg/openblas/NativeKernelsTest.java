package org.modetune.linalg.openblas;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.modetune.linalg.DenseKernels;

/** The pure-Java kernels are the oracle. Entries are of order one, and sums have at most 200 terms. */
final class NativeKernelsTest implements AutoCloseable {
    private static final double TOLERANCE = 1e-11;
    private static final DenseKernels JAVA = DenseKernels.pureJava();

    /** Arrays are longer than needed, and the rest must stay as it is. */
    private static final int SPARE = 3;

    private final NativeKernels blas = new NativeKernels();
    private final Random random = new Random(1);

    @BeforeContainer
    static void load() throws IOException {
        NativeLibrary.load();
    }

    @Override
    public void close() {
        blas.close();
    }

    @Property(tries = 100, seed = "1")
    void productsAgree(
            @ForAll @IntRange(min = 1, max = 160) int m,
            @ForAll @IntRange(min = 1, max = 160) int n,
            @ForAll @IntRange(min = 1, max = 160) int k) {
        double[] a = numbers(m * k);
        double[] b = numbers(n * k);
        double[] expected = numbers(m * n);
        double[] actual = expected.clone();
        JAVA.multiplyTransposed(m, n, k, a, b, expected);
        blas.multiplyTransposed(m, n, k, a, b, actual);
        assertArrayEquals(expected, actual, TOLERANCE);
    }

    @Property(tries = 100, seed = "2")
    void gramMatricesAgree(
            @ForAll @IntRange(max = 300) int rest,
            @ForAll @IntRange(min = 1, max = 128) int n,
            @ForAll @IntRange(min = 1, max = 128) int k,
            @ForAll @IntRange(max = 9) int offset) {
        int m = n + rest;
        double[] a = numbers(offset + m * k);
        double[] expected = numbers(m * n);
        double[] actual = expected.clone();
        JAVA.gram(m, n, k, a, offset, expected);
        blas.gram(m, n, k, a, offset, actual);
        assertArrayEquals(withAboveDiagonal(0, n, expected), withAboveDiagonal(0, n, actual), TOLERANCE);
    }

    @Property(tries = 100, seed = "3")
    void panelsAgreeWhateverIsAboveTheDiagonal(
            @ForAll @IntRange(max = 2000) int rest, @ForAll @IntRange(min = 1, max = 128) int n) {
        double[] expected = withAboveDiagonal(Double.NaN, n, definite(n + rest, n));
        double[] actual = expected.clone();
        assertTrue(JAVA.cholesky(n + rest, n, expected));
        assertTrue(blas.cholesky(n + rest, n, actual));
        assertArrayEquals(withAboveDiagonal(0, n, expected), withAboveDiagonal(0, n, actual), TOLERANCE);
    }

    @Property(tries = 100, seed = "4")
    void aPivotThatIsNotPositiveAndFiniteIsRefused(@ForAll @IntRange(min = 1, max = 160) int n) {
        for (double bad : new double[] {-1e3, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
            double[] a = definite(n + 2, n);
            int row = random.nextInt(n);
            a[row * n + (random.nextBoolean() ? row : random.nextInt(row + 1))] = bad;
            assertFalse(JAVA.cholesky(n + 2, n, a.clone()));
            assertFalse(blas.cholesky(n + 2, n, a));
        }
    }

    @Property(tries = 50, seed = "5")
    void inversesAgree(@ForAll @IntRange(min = 1, max = 160) int n) {
        double[] expected = definite(n, n);
        assertTrue(JAVA.cholesky(n, n, expected));
        double[] actual = withAboveDiagonal(Double.NaN, n, expected).clone();
        JAVA.invertFromCholesky(n, expected);
        blas.invertFromCholesky(n, actual);
        assertArrayEquals(expected, actual, TOLERANCE);
    }

    @Property(tries = 30, seed = "6")
    void eigenvaluesAgreeAndTheRowsAreTheirUnitVectors(@ForAll @IntRange(min = 1, max = 100) int n) {
        double[] matrix = definite(n, n);
        double[] vectors = matrix.clone();
        double[] values = blas.eigen(n, vectors);
        assertArrayEquals(JAVA.eigen(n, matrix.clone()), values, TOLERANCE);
        double[] images = new double[n * n];
        double[] overlaps = new double[n * n];
        JAVA.multiplyTransposed(n, n, n, vectors, matrix, images);
        JAVA.multiplyTransposed(n, n, n, vectors, vectors, overlaps);
        for (int i = 0; i < n * n; i++) {
            assertEquals(values[i / n] * vectors[i], images[i], TOLERANCE);
            assertEquals(i / n == i % n ? 1 : 0, overlaps[i], TOLERANCE);
        }
    }

    @Example
    void aMatrixThatIsNotFiniteHasNoEigenvalues() {
        double[] a = definite(40, 40);
        a[0] = Double.NaN;
        assertThrows(ArithmeticException.class, () -> blas.eigen(40, a));
    }

    @Example
    void moreThreadsThanScratchSpacesGetTheSameBitsAsOne() throws Exception {
        double[] a = numbers(150 * 150);
        Callable<double[]> square = () -> square(150, a);
        double[] alone = square.call();
        var threads = Executors.newFixedThreadPool(64);
        try {
            for (var result : threads.invokeAll(Collections.nCopies(256, square))) {
                assertArrayEquals(alone, result.get());
            }
        } finally {
            threads.shutdown();
        }
    }

    @Example
    void closedKernelsStillWorkButKeepNoMemory() {
        double[] a = numbers(50 * 50);
        double[] before = square(50, a);
        assertTrue(blas.offHeapBytes() > 0);
        blas.close();
        assertEquals(0, blas.offHeapBytes());
        assertArrayEquals(before, square(50, a));
        assertEquals(0, blas.offHeapBytes());
    }

    private double[] square(int n, double[] a) {
        double[] c = new double[n * n];
        blas.multiplyTransposed(n, n, n, a, a, c);
        return c;
    }

    private double[] numbers(int count) {
        return random.doubles(count + SPARE, -1, 1).toArray();
    }

    /** The leading block is symmetric and diagonally dominant. */
    private double[] definite(int m, int n) {
        double[] a = numbers(m * n);
        for (int i = 0; i < n; i++) {
            a[i * n + i] += n + 1;
            for (int j = 0; j < i; j++) {
                a[j * n + i] = a[i * n + j];
            }
        }
        return a;
    }

    private static double[] withAboveDiagonal(double value, int n, double[] a) {
        for (int i = 0; i < n; i++) {
            Arrays.fill(a, i * n + i + 1, i * n + n, value);
        }
        return a;
    }
}

package org.modetune.linalg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * Kernels on EJML, with register-blocked loops for the products and the panel factorisation: those work on parts of
 * arrays, of which EJML has no views.
 */
final class JavaKernels implements DenseKernels {
    static final JavaKernels INSTANCE = new JavaKernels();

    private JavaKernels() {}

    @Override
    public String name() {
        return "pure Java";
    }

    @Override
    public void multiplyTransposed(int m, int n, int k, double[] a, double[] b, double[] c) {
        innerProducts(m, n, k, a, 0, b, 0, c, false);
    }

    @Override
    public void gram(int m, int n, int k, double[] a, int offset, double[] c) {
        innerProducts(m, n, k, a, offset, a, offset, c, true);
    }

    private static void innerProducts(
            int m, int n, int k, double[] a, int aOffset, double[] b, int bOffset, double[] c, boolean lowerOnly) {
        int i = 0;
        for (; i + 4 <= m; i += 4) {
            int columns = lowerOnly ? Math.min(n, i + 4) : n;
            for (int j = 0; j < columns; j += 2) {
                int next = Math.min(1, columns - 1 - j);
                fourByTwo(k, a, aOffset + i * k, b, bOffset + j * k, next, c, i * n + j, n);
            }
        }
        for (; i < m; i++) {
            int columns = lowerOnly ? Math.min(n, i + 1) : n;
            for (int j = 0; j < columns; j++) {
                c[i * n + j] = Vectors.dot(k, a, aOffset + i * k, b, bOffset + j * k);
            }
        }
    }

    /** Four rows of a with two of b. At an odd edge {@code next} is 0, and the last row of b serves twice. */
    private static void fourByTwo(int k, double[] a, int a0, double[] b, int b0, int next, double[] c, int c0, int n) {
        int a1 = a0 + k;
        int a2 = a1 + k;
        int a3 = a2 + k;
        int b1 = b0 + next * k;
        double s00 = 0, s01 = 0, s10 = 0, s11 = 0, s20 = 0, s21 = 0, s30 = 0, s31 = 0;
        for (int p = 0; p < k; p++) {
            double x = b[b0 + p];
            double y = b[b1 + p];
            s00 += a[a0 + p] * x;
            s01 += a[a0 + p] * y;
            s10 += a[a1 + p] * x;
            s11 += a[a1 + p] * y;
            s20 += a[a2 + p] * x;
            s21 += a[a2 + p] * y;
            s30 += a[a3 + p] * x;
            s31 += a[a3 + p] * y;
        }
        c[c0] = s00;
        c[c0 + next] = s01;
        c[c0 + n] = s10;
        c[c0 + n + next] = s11;
        c[c0 + 2 * n] = s20;
        c[c0 + 2 * n + next] = s21;
        c[c0 + 3 * n] = s30;
        c[c0 + 3 * n + next] = s31;
    }

    @Override
    public boolean cholesky(int m, int n, double[] a) {
        for (int j = 0; j < n; j++) {
            double pivot = a[j * n + j] - Vectors.dot(j, a, j * n, a, j * n);
            if (!(pivot > 0 && pivot < Double.POSITIVE_INFINITY)) {
                return false;
            }
            a[j * n + j] = Math.sqrt(pivot);
            finishColumn(m, n, a, j);
        }
        return true;
    }

    private static void finishColumn(int m, int n, double[] a, int j) {
        int pivotRow = j * n;
        double reciprocal = 1 / a[pivotRow + j];
        int i = j + 1;
        for (; i + 4 <= m; i += 4) {
            int r0 = i * n;
            int r1 = r0 + n;
            int r2 = r1 + n;
            int r3 = r2 + n;
            double s0 = a[r0 + j], s1 = a[r1 + j], s2 = a[r2 + j], s3 = a[r3 + j];
            for (int p = 0; p < j; p++) {
                double x = a[pivotRow + p];
                s0 -= a[r0 + p] * x;
                s1 -= a[r1 + p] * x;
                s2 -= a[r2 + p] * x;
                s3 -= a[r3 + p] * x;
            }
            a[r0 + j] = s0 * reciprocal;
            a[r1 + j] = s1 * reciprocal;
            a[r2 + j] = s2 * reciprocal;
            a[r3 + j] = s3 * reciprocal;
        }
        for (; i < m; i++) {
            a[i * n + j] = (a[i * n + j] - Vectors.dot(j, a, i * n, a, pivotRow)) * reciprocal;
        }
    }

    @Override
    public void invertFromCholesky(int n, double[] a) {
        // Row j of the transposed inverse solves L x = e_j, and is zero before its diagonal.
        double[] inverse = new double[n * n];
        for (int j = 0; j < n; j++) {
            for (int i = j; i < n; i++) {
                double unit = i == j ? 1 : 0;
                inverse[j * n + i] = (unit - Vectors.dot(i - j, a, i * n + j, inverse, j * n + j)) / a[i * n + i];
            }
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                a[i * n + j] = Vectors.dot(n - i, inverse, i * n + i, inverse, j * n + i);
                a[j * n + i] = a[i * n + j];
            }
        }
    }

    @Override
    public double[] eigen(int n, double[] a) {
        var decomposition = DecompositionFactory_DDRM.eig(n, true, true);
        if (!decomposition.decompose(DMatrixRMaj.wrap(n, n, Arrays.copyOf(a, n * n)))) {
            throw new ArithmeticException("the eigenvalues of a " + n + " x " + n + " matrix did not converge");
        }
        int[] order = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> decomposition.getEigenvalue(i).real))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] values = new double[n];
        for (int i = 0; i < n; i++) {
            values[i] = decomposition.getEigenvalue(order[i]).real;
            System.arraycopy(decomposition.getEigenVector(order[i]).data, 0, a, i * n, n);
        }
        return values;
    }
}

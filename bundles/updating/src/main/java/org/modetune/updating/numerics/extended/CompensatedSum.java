package org.modetune.updating.numerics.extended;

import java.util.stream.IntStream;
import org.modetune.linalg.SparseMatrix;

/** A sum of products of matrices and vectors, as if it were computed with twice the digits (Ogita, Rump and Oishi, 2005). */
public final class CompensatedSum {
    private final double[] sums;
    private final double[] errors;

    public CompensatedSum(int size) {
        sums = new double[size];
        errors = new double[size];
    }

    /** Adds {@code factor} · {@code matrix} · x. */
    public void add(Ball factor, SparseMatrix matrix, double[] x) {
        for (int row : matrix.nonzeroRows()) {
            int[] columns = matrix.columnsOf(row);
            double[] values = matrix.valuesOf(row);
            double sum = 0;
            double error = 0;
            for (int k = 0; k < columns.length; k++) {
                double product = values[k] * x[columns[k]];
                double next = sum + product;
                error += Math.fma(values[k], x[columns[k]], -product) + Ball.errorOfSum(sum, product, next);
                sum = next;
            }
            double term = factor.high() * sum;
            double total = sums[row] + term;
            errors[row] += Math.fma(factor.high(), sum, -term)
                    + factor.high() * error
                    + factor.low() * sum
                    + Ball.errorOfSum(sums[row], term, total);
            sums[row] = total;
        }
    }

    public double[] rounded() {
        return IntStream.range(0, sums.length)
                .mapToDouble(i -> sums[i] + errors[i])
                .toArray();
    }
}

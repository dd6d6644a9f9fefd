package org.modetune.updating.numerics.extended;

import java.util.Arrays;
import org.modetune.linalg.SparseMatrix;

/** Products of matrices and vectors in which terms may cancel by many digits, as a stiff link's forces do. */
public final class Products {
    private Products() {}

    /** Returns the product as if it were computed with twice the digits, and then rounded (Ogita, Rump and Oishi, 2005). */
    public static double[] compensated(SparseMatrix matrix, double[] x) {
        double[] sums = new double[matrix.rowCount()];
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
            sums[row] = sum + error;
        }
        return sums;
    }

    public static Ball[] enclosed(SparseMatrix matrix, double[] x) {
        Ball[] sums = zeros(matrix.rowCount());
        matrix.forEachEntry((row, column, value) ->
                sums[row] = sums[row].plus(Ball.of(value).times(x[column])));
        return sums;
    }

    public static Ball dot(Ball[] x, double[] y) {
        Ball sum = Ball.ZERO;
        for (int i = 0; i < x.length; i++) {
            if (!x[i].isZero()) {
                sum = sum.plus(x[i].times(y[i]));
            }
        }
        return sum;
    }

    public static Ball dot(double[] x, double[] y) {
        return dot(Arrays.stream(x).mapToObj(Ball::of).toArray(Ball[]::new), y);
    }

    public static Ball[] zeros(int size) {
        Ball[] zeros = new Ball[size];
        Arrays.fill(zeros, Ball.ZERO);
        return zeros;
    }
}

package org.modetune.updating.numerics.extended;

import java.util.Arrays;
import org.modetune.linalg.SparseMatrix;

/** Products of matrices and vectors in which terms may cancel by many digits, as a stiff link's forces do. */
public final class Products {
    private Products() {}

    /** Returns the product as if it were computed with twice the digits, and then rounded. */
    public static double[] compensated(SparseMatrix matrix, double[] x) {
        CompensatedSum product = new CompensatedSum(matrix.rowCount());
        product.add(Ball.ONE, matrix, x);
        return product.rounded();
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

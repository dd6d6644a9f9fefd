package org.modetune.updating.numerics.extended;

import java.util.Arrays;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;

/** Products of matrices and vectors in which terms may cancel by many digits, as a stiff link's forces do. */
public final class Products {
    private Products() {}

    /** Returns the product as if it were computed with twice the digits, and then rounded (Ogita, Rump and Oishi, 2005). */
    public static double[] compensated(SparseMatrix matrix, double[] x) {
        double[] sums = new double[matrix.rowCount()];
        double[] errors = new double[sums.length];
        matrix.forEachEntry((row, column, value) -> {
            double product = value * x[column];
            double sum = sums[row] + product;
            errors[row] += Math.fma(value, x[column], -product) + Ball.errorOfSum(sums[row], product, sum);
            sums[row] = sum;
        });
        Vectors.add(sums, 1, errors);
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

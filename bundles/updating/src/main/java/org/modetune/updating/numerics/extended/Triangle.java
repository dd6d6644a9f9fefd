package org.modetune.updating.numerics.extended;

import java.util.Arrays;
import org.modetune.linalg.Compute;

/**
 * The lower triangle of a dense symmetric matrix of double-word numbers.
 *
 * <p>An entry's low word collects the errors of its high one, and the two are normalised only when it is read. An entry
 * that is the sum of t terms, each a number or a product in {@link #eliminate}, is then wrong by less than
 * {@link #errorFactor} times the sum of the terms' magnitudes.
 */
final class Triangle {
    final double[][] high;
    final double[][] low;

    Triangle(int size) {
        high = new double[size][];
        low = new double[size][];
        Arrays.setAll(high, i -> new double[i + 1]);
        Arrays.setAll(low, i -> new double[i + 1]);
    }

    /**
     * With u the roundoff and S the sum of the magnitudes, the low word stays below (t + 4)uS, and each of t steps rounds
     * it twice. Each product, with the division in it, is wrong by less than 40u² of itself.
     */
    static double errorFactor(int terms) {
        return 4 * Math.pow((terms + 8.0) * Ball.ROUNDOFF, 2);
    }

    /** Adds to the entry in a row and a column, which may come in either order. */
    void add(int row, int column, double termHigh, double termLow) {
        int i = Math.max(row, column);
        int j = Math.min(row, column);
        double sum = high[i][j] + termHigh;
        low[i][j] += Ball.errorOfSum(high[i][j], termHigh, sum) + termLow;
        high[i][j] = sum;
    }

    /**
     * Eliminates the variables from {@code kept} on, the last first. Their rows become the columns of LD, and the leading
     * part becomes the Schur complement.
     */
    void eliminate(int kept, Compute compute) {
        Ball[] reciprocals = new Ball[high.length];
        for (int i = high.length - 1; i >= 0; i--) {
            compute.checkpoint();
            for (int k = high.length - 1; k > i && k >= kept; k--) {
                if (high[k][i] != 0) {
                    Ball multiplier = new Ball(high[k][i], low[k][i], 0).times(reciprocals[k]);
                    addMultiple(high[i], low[i], -multiplier.high(), -multiplier.low(), high[k], low[k]);
                }
            }
            normalise(i);
            if (i >= kept) {
                reciprocals[i] = new Ball(high[i][i], low[i][i], 0).reciprocal();
            }
        }
    }

    /** All arrays share one index, which lets the compiler use vector instructions. */
    private static void addMultiple(
            double[] high, double[] low, double factorHigh, double factorLow, double[] otherHigh, double[] otherLow) {
        for (int j = 0; j < high.length; j++) {
            double other = otherHigh[j];
            double old = high[j];
            double product = factorHigh * other;
            double rest = Math.fma(
                    factorLow, other, Math.fma(factorHigh, otherLow[j], Math.fma(factorHigh, other, -product)));
            double sum = old + product;
            double share = sum - old;
            low[j] += ((old - (sum - share)) + (product - share)) + rest;
            high[j] = sum;
        }
    }

    void normalise(int row) {
        for (int j = 0; j <= row; j++) {
            double sum = high[row][j] + low[row][j];
            low[row][j] = Ball.errorOfSum(high[row][j], low[row][j], sum);
            high[row][j] = sum;
        }
    }
}

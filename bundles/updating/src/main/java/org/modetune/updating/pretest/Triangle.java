package org.modetune.updating.pretest;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The first rows of the triangular factor R of a sum of squares, RᵀR = Σ aaᵀ. Rows a are rotated into it one by one, so that
 * little information keeps its digits beside much.
 */
final class Triangle {
    private final int height;
    private final int width;
    private final double[] entries;

    /** Makes the factor of a diagonal matrix, given the positive roots of its first entries. */
    Triangle(double[] roots, int width) {
        this(roots.length, width, new double[roots.length * width]);
        IntStream.range(0, height).forEach(k -> entries[k * (width + 1)] = roots[k]);
    }

    private Triangle(int height, int width, double[] entries) {
        this.height = height;
        this.width = width;
        this.entries = entries;
    }

    Triangle copy() {
        return new Triangle(height, width, entries.clone());
    }

    /** Adds a row, and returns what it says about the columns beyond the triangle once those within are eliminated. */
    double[] add(double[] row) {
        for (int k = 0; k < height; k++) {
            if (row[k] != 0) {
                rotate(k, row);
            }
        }
        return Arrays.copyOfRange(row, height, width);
    }

    private void rotate(int k, double[] row) {
        int start = k * width;
        double pivot = entries[start + k];
        double reciprocal = 1 / Math.sqrt(pivot * pivot + row[k] * row[k]);
        double cosine = pivot * reciprocal;
        double sine = row[k] * reciprocal;
        for (int column = k; column < width; column++) {
            double own = entries[start + column];
            entries[start + column] = cosine * own + sine * row[column];
            row[column] = cosine * row[column] - sine * own;
        }
    }

    /** Returns the logarithm of the determinant of RᵀR within the triangle. */
    double logDeterminant() {
        double sum = 0;
        for (int k = 0; k < height; k++) {
            sum += StrictMath.log(entries[k * (width + 1)]);
        }
        return 2 * sum;
    }

    /** Returns how many entries of its diagonal are below a level. */
    int countBelow(double level) {
        int count = 0;
        for (int k = 0; k < height; k++) {
            count += entries[k * (width + 1)] < level ? 1 : 0;
        }
        return count;
    }
}

package org.modetune.linalg;

import java.util.Arrays;
import java.util.List;

/** Operations on plain arrays of numbers. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] x, double[] y) {
        return dot(x.length, x, 0, y, 0);
    }

    /** Returns the inner product of {@code length} entries from each offset. */
    public static double dot(int length, double[] x, int xOffset, double[] y, int yOffset) {
        // Four sums, because the compiler may not reorder one and each addition would wait for the last.
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
        int i = 0;
        for (; i + 4 <= length; i += 4) {
            s0 += x[xOffset + i] * y[yOffset + i];
            s1 += x[xOffset + i + 1] * y[yOffset + i + 1];
            s2 += x[xOffset + i + 2] * y[yOffset + i + 2];
            s3 += x[xOffset + i + 3] * y[yOffset + i + 3];
        }
        for (; i < length; i++) {
            s0 += x[xOffset + i] * y[yOffset + i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    public static double maxAbs(double[] x) {
        double largest = 0;
        for (double entry : x) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    /** Adds {@code factor · x} to {@code target}. */
    public static void add(double[] target, double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            target[i] += factor * x[i];
        }
    }

    /** Multiplies {@code target} by {@code factor}, and returns it. */
    public static double[] scale(double[] target, double factor) {
        for (int i = 0; i < target.length; i++) {
            target[i] *= factor;
        }
        return target;
    }

    /** Returns the sum of the first vectors, each times its coefficient. */
    public static double[] combine(List<double[]> vectors, double[] coefficients) {
        double[] sum = new double[vectors.get(0).length];
        for (int i = 0; i < coefficients.length; i++) {
            add(sum, coefficients[i], vectors.get(i));
        }
        return sum;
    }

    /** Returns the inner product of each vector with {@code x}. */
    public static double[] dots(List<double[]> vectors, double[] x) {
        double[] products = new double[vectors.size()];
        Arrays.setAll(products, k -> dot(vectors.get(k), x));
        return products;
    }

    /** Takes from {@code target} its components along orthonormal vectors, and returns it. */
    public static double[] removeComponents(double[] target, List<double[]> orthonormal) {
        return removeComponents(target, orthonormal, new double[orthonormal.size()]);
    }

    /** Does the same, and adds the components to {@code components}. What is left is orthogonal to rounding. */
    public static double[] removeComponents(double[] target, List<double[]> orthonormal, double[] components) {
        double length = norm(target);
        for (int pass = 0; pass < 3; pass++) {
            for (int k = orthonormal.size() - 1; k >= 0; k--) {
                double overlap = dot(target, orthonormal.get(k));
                add(target, -overlap, orthonormal.get(k));
                components[k] += overlap;
            }
            // Cancellation leaves rounding along the vectors, which another pass removes.
            double before = length;
            length = norm(target);
            if (length >= 0.1 * before) {
                break;
            }
        }
        return target;
    }
}

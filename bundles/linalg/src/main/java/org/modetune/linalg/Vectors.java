package org.modetune.linalg;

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
        addCombination(sum, vectors, coefficients);
        return sum;
    }

    /** Four vectors in each pass, which reads and writes the target a quarter as often. */
    private static void addCombination(double[] target, List<double[]> vectors, double[] coefficients) {
        int k = 0;
        for (; k + 4 <= coefficients.length; k += 4) {
            double[] x0 = vectors.get(k), x1 = vectors.get(k + 1), x2 = vectors.get(k + 2), x3 = vectors.get(k + 3);
            double c0 = coefficients[k], c1 = coefficients[k + 1], c2 = coefficients[k + 2], c3 = coefficients[k + 3];
            for (int i = 0; i < target.length; i++) {
                target[i] += (c0 * x0[i] + c1 * x1[i]) + (c2 * x2[i] + c3 * x3[i]);
            }
        }
        for (; k < coefficients.length; k++) {
            add(target, coefficients[k], vectors.get(k));
        }
    }

    /** Returns the inner product of each vector with {@code x}. */
    public static double[] dots(List<double[]> vectors, double[] x) {
        double[] products = new double[vectors.size()];
        addDots(products, vectors, x, 0, vectors.isEmpty() ? 0 : vectors.get(0).length);
        return products;
    }

    /** Adds to each product that of its vector with {@code x}, over the entries from {@code from} up to {@code to}. */
    public static void addDots(double[] products, List<double[]> vectors, double[] x, int from, int to) {
        int k = 0;
        for (; k + 4 <= products.length; k += 4) {
            double[] y0 = vectors.get(k), y1 = vectors.get(k + 1), y2 = vectors.get(k + 2), y3 = vectors.get(k + 3);
            double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
            for (int i = from; i < to; i++) {
                s0 += y0[i] * x[i];
                s1 += y1[i] * x[i];
                s2 += y2[i] * x[i];
                s3 += y3[i] * x[i];
            }
            products[k] += s0;
            products[k + 1] += s1;
            products[k + 2] += s2;
            products[k + 3] += s3;
        }
        for (; k < products.length; k++) {
            products[k] += dot(to - from, vectors.get(k), from, x, from);
        }
    }

    /** Takes from {@code target} its components along orthonormal vectors, and returns it. */
    public static double[] removeComponents(double[] target, List<double[]> orthonormal) {
        return removeComponents(target, orthonormal, new double[orthonormal.size()]);
    }

    /** Does the same, and adds the components to {@code components}. What is left is orthogonal to rounding. */
    public static double[] removeComponents(double[] target, List<double[]> orthonormal, double[] components) {
        double length = norm(target);
        for (int pass = 0; pass < 3; pass++) {
            double[] overlaps = dots(orthonormal, target);
            add(components, 1, overlaps);
            addCombination(target, orthonormal, scale(overlaps, -1));
            // Cancellation leaves rounding along the vectors, which another pass removes. With a laxer test
            // (Daniel, Gragg, Kaufman and Stewart, 1976) the error would grow with each vector of a Krylov basis.
            double before = length;
            length = norm(target);
            if (length >= 0.7 * before) {
                break;
            }
        }
        return target;
    }
}

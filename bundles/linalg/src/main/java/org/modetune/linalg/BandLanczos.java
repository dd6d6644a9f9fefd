package org.modetune.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The largest eigenpairs of a positive semidefinite operator, by the band form of block Lanczos (Ruhe, 1979) with full
 * reorthogonalisation. The starting block is pseudo-random with a fixed seed.
 */
final class BandLanczos {
    private static final double TOLERANCE = 1e-11;

    /** Relative to the largest eigenvalue, anything smaller is rounding. */
    private static final double NOISE = 1e-14;

    private final UnaryOperator<double[]> operator;
    private final int size;
    private final Compute compute;
    private final List<double[]> basis = new ArrayList<>();

    /** For each basis vector that the operator has been applied to, the coordinates of its image. */
    private final List<double[]> images = new ArrayList<>();

    private double[] values = {};
    private final List<double[]> coordinates = new ArrayList<>();

    private BandLanczos(UnaryOperator<double[]> operator, int size, Compute compute) {
        this.operator = operator;
        this.size = size;
        this.compute = compute;
    }

    /** Finds the largest {@code count} eigenpairs, or all that are not zero. The operator must be thread-safe. */
    static BandLanczos largest(UnaryOperator<double[]> operator, int size, int count, int blockSize, Compute compute) {
        BandLanczos lanczos = new BandLanczos(operator, size, compute);
        SplittableRandom random = new SplittableRandom(1);
        for (int k = 0; k < Math.min(blockSize, size); k++) {
            lanczos.extend(random.doubles(size, -1, 1).toArray());
        }
        for (int nextCheck = 2 * count; ; nextCheck += Math.max(blockSize, nextCheck / 8)) {
            while (lanczos.images.size() < Math.min(nextCheck, lanczos.basis.size())) {
                lanczos.advance();
            }
            if (lanczos.converged(count)) {
                return lanczos;
            }
            if (lanczos.images.size() > 10 * count + 50 * blockSize + 500) {
                throw new ArithmeticException("the Lanczos iteration did not converge");
            }
        }
    }

    /** Returns the eigenvalues, descending. */
    double[] values() {
        return values.clone();
    }

    double[] vector(int index) {
        return Vectors.combine(basis, coordinates.get(index));
    }

    private void advance() {
        compute.checkpoint();
        compute.requireRoom((double) size * basis.size(), "a Lanczos basis of " + basis.size() + " vectors");
        int first = images.size();
        double[][] block = new double[Math.min(2, basis.size() - first)][];
        compute.forEach(block.length, 100.0 * size, (k, worker) -> block[k] = operator.apply(basis.get(first + k)));
        for (double[] image : block) {
            images.add(extend(image));
        }
    }

    /** Adds what is new in a vector to the basis, and returns the vector's coordinates. */
    private double[] extend(double[] vector) {
        double[] projection = new double[basis.size() + 1];
        double original = Vectors.norm(vector);
        double length = Vectors.norm(Vectors.removeComponents(vector, basis, projection));
        if (length > NOISE * original && basis.size() < size) {
            projection[basis.size()] = length;
            basis.add(Vectors.scale(vector, 1 / length));
        }
        return projection;
    }

    private boolean converged(int count) {
        int n = images.size();
        double[] projected = new double[n * n];
        for (int j = 0; j < n; j++) {
            for (int i = 0; i <= j; i++) {
                projected[i * n + j] = images.get(j)[i];
                projected[j * n + i] = images.get(j)[i];
            }
        }
        double[] ascending = compute.kernels().eigen(n, projected);
        double noise = NOISE * ascending[n - 1];
        coordinates.clear();
        for (int k = n - 1; k >= 0 && coordinates.size() < count && ascending[k] > noise; k--) {
            double[] ritz = Arrays.copyOfRange(projected, k * n, (k + 1) * n);
            if (residual(ritz) > TOLERANCE * ascending[k] + noise / 10) {
                return false;
            }
            coordinates.add(ritz);
        }
        values = IntStream.range(0, coordinates.size())
                .mapToDouble(k -> ascending[n - 1 - k])
                .toArray();
        return true;
    }

    /** The length of the part of a Ritz vector's image that lies along basis vectors not yet used. */
    private double residual(double[] ritz) {
        double[] image = new double[basis.size() + 1];
        for (int j = 0; j < ritz.length; j++) {
            Vectors.add(image, ritz[j], images.get(j));
        }
        return Vectors.norm(Arrays.copyOfRange(image, ritz.length, image.length));
    }
}

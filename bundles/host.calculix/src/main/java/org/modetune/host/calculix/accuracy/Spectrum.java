package org.modetune.host.calculix.accuracy;

import java.util.List;
import java.util.stream.IntStream;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.linalg.CholeskyPattern;
import org.modetune.linalg.Compute;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.Eigenpairs;
import org.modetune.linalg.SparseCholesky;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.bulk.Matrices;

/**
 * The lowest modes of the matrices that were read from ccx, in ascending order.
 *
 * @param shapes theirs, with unit modal mass
 */
public record Spectrum(List<Mode> modes, List<double[]> shapes) {
    /**
     * One mode.
     *
     * @param resolution how far the eigenvalue could move if every entry of the stiffness changed in its last bit
     */
    public record Mode(double eigenvalue, double resolution) {}

    /** Returns up to {@code count} modes, or throws an {@link ArithmeticException} if the matrices have none. */
    public static Spectrum lowest(SymmetricMatrix stiffness, SymmetricMatrix mass, int count, DenseKernels kernels) {
        SparseMatrix sparseStiffness = sparse(stiffness);
        SparseMatrix sparseMass = sparse(mass);
        try (Compute compute = compute(kernels)) {
            SparseCholesky factor =
                    new SparseCholesky(CholeskyPattern.of(sparseStiffness.plus(1, sparseMass), compute), compute);
            Eigenpairs pairs = Eigenpairs.lowest(sparseStiffness, sparseMass, count, factor, compute);
            List<double[]> shapes =
                    IntStream.range(0, pairs.count()).mapToObj(pairs::vector).toList();
            return new Spectrum(
                    shapes.stream().map(shape -> modeOf(shape, sparseStiffness)).toList(), shapes);
        }
    }

    /** The Rayleigh quotient of a shape with unit modal mass is free of the factor's rounding. */
    private static Mode modeOf(double[] shape, SparseMatrix stiffness) {
        Sums sums = new Sums(2);
        stiffness.forEachEntry((row, column, value) -> {
            sums.addProduct(0, value, shape[row], shape[column]);
            sums.add(1, Math.abs(value * shape[row] * shape[column]));
        });
        return new Mode(sums.get(0), Math.ulp(1.0) * sums.get(1));
    }

    static Compute compute(DenseKernels kernels) {
        return Compute.on(kernels, Runtime.getRuntime().availableProcessors())
                .until(Thread.currentThread()::isInterrupted);
    }

    static SparseMatrix sparse(SymmetricMatrix matrix) {
        return Matrices.symmetric(matrix.size(), visitor -> matrix.forEachEntry(visitor::visit));
    }
}

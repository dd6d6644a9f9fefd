package org.modetune.linalg;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * The dense operations in which the solvers spend their time. Matrices are stored row after row without gaps, and
 * arrays may be longer than needed. Implementations are thread-safe and work on the calling thread alone.
 */
@ConsumerType
public interface DenseKernels {
    /** Returns kernels that need no native code. */
    static DenseKernels pureJava() {
        return JavaKernels.INSTANCE;
    }

    /** Returns a name for people, such as {@code pure Java}. */
    String name();

    /** Sets {@code c} (m × n) to {@code a} (m × k) times the transpose of {@code b} (n × k). */
    void multiplyTransposed(int m, int n, int k, double[] a, double[] b, double[] c);

    /**
     * Sets {@code c} (m × n) to the inner products of m rows of length k, which start at {@code a[offset]}, with the
     * first n of those rows. Entries above the diagonal are left undefined.
     */
    void gram(int m, int n, int k, double[] a, int offset, double[] c);

    /**
     * Replaces the first n columns of a symmetric matrix of m rows, stored as {@code a} (m × n), by those of its
     * Cholesky factor L. Entries above the diagonal are ignored and left undefined.
     *
     * @return whether the leading n × n block is positive definite; if not, {@code a} is left undefined
     */
    boolean cholesky(int m, int n, double[] a);

    /** Replaces a Cholesky factor L (n × n) by both triangles of the inverse of LLᵀ. */
    void invertFromCholesky(int n, double[] a);

    /** Replaces a symmetric matrix by its orthonormal eigenvectors, one a row, and returns the eigenvalues, ascending. */
    double[] eigen(int n, double[] a);
}

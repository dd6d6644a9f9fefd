/**
 * Linear algebra for the solvers: dense kernels behind one interface, a supernodal sparse Cholesky factorisation, and
 * the lowest eigenpairs of a sparse pencil. Dense matrices are {@code double[]}, row after row.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.modetune.linalg;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

/** The dense kernels on OpenBLAS, which is loaded when the first operation is large enough to gain from it. */
@NullMarked
package org.modetune.linalg.openblas;

import org.jspecify.annotations.NullMarked;

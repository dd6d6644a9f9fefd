/**
 * MATLAB's MAT-file formats. Memory is taken only for data that has been read, never for a size that a header claims.
 */
@NullMarked
package org.modetune.formats.matlab;

import org.jspecify.annotations.NullMarked;

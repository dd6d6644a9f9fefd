/** One reader for each format of matrices. None takes memory for a size that a header merely claims. */
@NullMarked
package org.modetune.formats.matrix;

import org.jspecify.annotations.NullMarked;

/** The polynomials to which the certificates of format 1 refer. Their variables may never change. */
@NullMarked
package org.modetune.updating.proof.format1;

import org.jspecify.annotations.NullMarked;

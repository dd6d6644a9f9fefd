/** The polynomials to which certificates of format 1 for the weighted objective refer. Their variables may never change. */
@NullMarked
package org.modetune.updating.proof.format1;

import org.jspecify.annotations.NullMarked;

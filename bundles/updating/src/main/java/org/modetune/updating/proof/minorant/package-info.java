/** Polynomials that are proved to lie below an objective, with all rounding charged. */
@NullMarked
package org.modetune.updating.proof.minorant;

import org.jspecify.annotations.NullMarked;

/** Chooses what a minorant of the weighted objective keeps. No choice made here can make a bound false. */
@NullMarked
package org.modetune.updating.proof.lifting;

import org.jspecify.annotations.NullMarked;

/** Arithmetic with about 32 digits and known error bounds, for what double precision cannot be trusted with. */
@NullMarked
package org.modetune.updating.numerics.extended;

import org.jspecify.annotations.NullMarked;

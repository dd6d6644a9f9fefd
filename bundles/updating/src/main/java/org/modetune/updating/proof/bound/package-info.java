/** Bounds, each of which says in its type what it is a bound on. */
@NullMarked
package org.modetune.updating.proof.bound;

import org.jspecify.annotations.NullMarked;

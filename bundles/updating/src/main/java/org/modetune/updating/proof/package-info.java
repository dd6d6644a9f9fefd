/**
 * The fourth stage: a polynomial that lies below the objective, a sum-of-squares proof of its bound, and the check of
 * both. No solver is believed.
 */
@NullMarked
package org.modetune.updating.proof;

import org.jspecify.annotations.NullMarked;

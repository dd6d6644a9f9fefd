/**
 * The fourth stage: boxes that cover the bounds, each with a polynomial below the objective and a sum-of-squares proof of
 * its bound; and the check of all that. No solver is believed.
 */
@NullMarked
package org.modetune.updating.proof;

import org.jspecify.annotations.NullMarked;

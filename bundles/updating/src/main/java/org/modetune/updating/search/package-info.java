/** The third stage: the best point of a misfit, and its rivals. */
@NullMarked
package org.modetune.updating.search;

import org.jspecify.annotations.NullMarked;

/** The objective {@code weighted}, which allows for noise in frequencies and shapes. */
@NullMarked
package org.modetune.updating.objective.weighted;

import org.jspecify.annotations.NullMarked;

/** The objectives {@code difference} and {@code mac}, which compare the model's modes with measured ones in pairs. */
@NullMarked
package org.modetune.updating.objective.paired;

import org.jspecify.annotations.NullMarked;

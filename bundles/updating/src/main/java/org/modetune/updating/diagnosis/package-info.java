/** Looks for the cause of the misfit that a fit leaves: a faulty sensor, or a group that should be a parameter. */
@NullMarked
package org.modetune.updating.diagnosis;

import org.jspecify.annotations.NullMarked;

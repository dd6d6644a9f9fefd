/** Covers a range of the parameters with boxes whose bounds reach a goal, and checks that boxes do. */
@NullMarked
package org.modetune.updating.proof.boxes;

import org.jspecify.annotations.NullMarked;

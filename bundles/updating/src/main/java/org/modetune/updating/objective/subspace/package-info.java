/** Evaluates an objective of a large model on a small subspace of shapes, which grows until the two agree. */
@NullMarked
package org.modetune.updating.objective.subspace;

import org.jspecify.annotations.NullMarked;

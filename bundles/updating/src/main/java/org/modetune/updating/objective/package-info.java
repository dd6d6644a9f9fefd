/**
 * The second stage: a model and its test as a sum of terms over shared parameters. Each objective is a
 * {@link org.modetune.updating.objective.Misfit} in a package below this one.
 */
@NullMarked
package org.modetune.updating.objective;

import org.jspecify.annotations.NullMarked;

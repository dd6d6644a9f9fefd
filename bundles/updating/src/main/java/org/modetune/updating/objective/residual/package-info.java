/** The objective {@code residual}: equation (3) of Li, Dong and Wang (2018). */
@NullMarked
package org.modetune.updating.objective.residual;

import org.jspecify.annotations.NullMarked;

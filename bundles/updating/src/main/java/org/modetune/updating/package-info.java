/** Model updating: the objectives, their local search, the correlation of modes, and the service that runs them. */
@NullMarked
package org.modetune.updating;

import org.jspecify.annotations.NullMarked;

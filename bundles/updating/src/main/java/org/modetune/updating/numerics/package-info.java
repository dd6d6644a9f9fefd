/** Small numerical tools that know nothing of structures. */
@NullMarked
package org.modetune.updating.numerics;

import org.jspecify.annotations.NullMarked;

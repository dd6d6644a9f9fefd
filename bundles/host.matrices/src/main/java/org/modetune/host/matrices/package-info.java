/** A host model made of exported matrix files. */
@NullMarked
package org.modetune.host.matrices;

import org.jspecify.annotations.NullMarked;

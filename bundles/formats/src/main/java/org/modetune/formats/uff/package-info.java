/** Reads mode shapes and their geometry from Universal Files. */
@NullMarked
package org.modetune.formats.uff;

import org.jspecify.annotations.NullMarked;

/** What a drawing needs to know of a deck. */
@NullMarked
package org.modetune.host.calculix.drawing;

import org.jspecify.annotations.NullMarked;

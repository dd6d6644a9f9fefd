/** A CalculiX deck as a host: {@code ccx} assembles the matrices, and applying writes a new deck. */
@NullMarked
package org.modetune.host.calculix;

import org.jspecify.annotations.NullMarked;

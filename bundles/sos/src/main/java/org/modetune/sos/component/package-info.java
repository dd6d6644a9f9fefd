/** Offers the solver in an OSGi framework. */
@NullMarked
package org.modetune.sos.component;

import org.jspecify.annotations.NullMarked;

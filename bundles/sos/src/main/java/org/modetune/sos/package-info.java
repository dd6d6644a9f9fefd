/** Global polynomial optimisation by sum-of-squares relaxations, after Lasserre (2001). */
@Export
@Version("1.1.0")
@NullMarked
package org.modetune.sos;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

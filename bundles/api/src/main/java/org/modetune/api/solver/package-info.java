/** Global polynomial optimisation: {@link GlobalSolver} and its values. Nothing here knows of structures. */
@Export
@Version("1.1.0")
@NullMarked
package org.modetune.api.solver;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

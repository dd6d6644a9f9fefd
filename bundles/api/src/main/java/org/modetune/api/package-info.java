/** Values that hosts, callers and solvers all share. */
@Export
@Version("1.0.0")
@NullMarked
package org.modetune.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

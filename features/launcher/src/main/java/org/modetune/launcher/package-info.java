/** What the launcher asks of the bundle that it runs. The system bundle exports this package. */
@Export
@Version("1.0.0")
@NullMarked
package org.modetune.launcher;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

/** Readers and writers of the files that users bring. A fault in a file is reported with its name and line. */
@Export
@Version("1.0.0")
@NullMarked
package org.modetune.formats;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

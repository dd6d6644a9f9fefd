/** Job files and results, for every front end: {@link JobReader} and {@link ResultJson}. */
@Export
@Version("1.1.0")
@NullMarked
package org.modetune.job;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

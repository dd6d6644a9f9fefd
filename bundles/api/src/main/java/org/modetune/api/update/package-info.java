/** Model updating: {@link UpdatingService}, what it is asked and what it answers. */
@Export
@Version("1.1.0")
@NullMarked
package org.modetune.api.update;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

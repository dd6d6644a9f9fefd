/** Packs the listed features into the archives of a release. It runs in the build alone. */
@NullMarked
package org.modetune.archives;

import org.jspecify.annotations.NullMarked;

/** Reads the list of features and lays out the stand-alone distribution. It runs in the build alone. */
@NullMarked
package org.modetune.distribution;

import org.jspecify.annotations.NullMarked;

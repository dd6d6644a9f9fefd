/** Starts Felix on the distribution's bundles. */
@NullMarked
package org.modetune.launcher.main;

import org.jspecify.annotations.NullMarked;

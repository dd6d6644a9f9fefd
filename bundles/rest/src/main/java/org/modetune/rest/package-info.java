/** The running workbench, for the application that it is installed in. Everything else is reached over HTTP. */
@Export
@Version("1.0.0")
@NullMarked
package org.modetune.rest;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

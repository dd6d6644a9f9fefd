/**
 * Certificates of format 2: boxes that cover the bounds, each with the proof of a bound on it. Only programs that store
 * certificates in a form of their own need this package.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.modetune.api.cover;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

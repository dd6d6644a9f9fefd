/** A primal-dual interior-point solver for block semidefinite programs, and the SDPA file format. */
@Export
@Version("1.1.0")
@NullMarked
package org.modetune.sdp;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

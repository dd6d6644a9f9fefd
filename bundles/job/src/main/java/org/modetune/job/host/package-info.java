/** What a kind of model file implements to be named in a job: {@link HostProvider}. */
@Export
@Version("1.1.0")
@NullMarked
package org.modetune.job.host;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

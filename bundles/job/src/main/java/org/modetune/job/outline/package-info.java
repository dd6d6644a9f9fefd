/** What a job's test files hold, for the workbench's editor. Only Modetune's bundles can import this package. */
@NullMarked
package org.modetune.job.outline;

import org.jspecify.annotations.NullMarked;

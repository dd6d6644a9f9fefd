/** What a test's files hold, and how its nodes lie on a model's, for drafting and editing a job. Only Modetune's bundles can import this package. */
@NullMarked
package org.modetune.job.outline;

import org.jspecify.annotations.NullMarked;

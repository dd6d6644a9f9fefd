/** The reader and the writer of job files. */
@NullMarked
package org.modetune.job.internal;

import org.jspecify.annotations.NullMarked;

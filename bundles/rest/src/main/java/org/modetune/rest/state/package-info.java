/** What the server holds: uploads, models, jobs and runs, in memory and on disk. */
@NullMarked
package org.modetune.rest.state;

import org.jspecify.annotations.NullMarked;

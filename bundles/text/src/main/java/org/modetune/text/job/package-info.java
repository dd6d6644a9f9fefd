/** The shared wording that needs the job bundle, which a user of the parent package can do without. */
@NullMarked
package org.modetune.text.job;

import org.jspecify.annotations.NullMarked;

/** JSON in and out: the text of results, and the format of certificates. */
@NullMarked
package org.modetune.job.json;

import org.jspecify.annotations.NullMarked;

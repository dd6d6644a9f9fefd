/** Job files as values that can be changed and written. What they mean is left to the job reader. */
@NullMarked
package org.modetune.rest.document;

import org.jspecify.annotations.NullMarked;

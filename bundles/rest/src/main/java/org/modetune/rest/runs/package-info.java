/** Updates, from their settings to their stored results. */
@NullMarked
package org.modetune.rest.runs;

import org.jspecify.annotations.NullMarked;

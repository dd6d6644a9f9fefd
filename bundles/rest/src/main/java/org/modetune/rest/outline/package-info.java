/** What a job's files offer to choose from, in the contract's terms. */
@NullMarked
package org.modetune.rest.outline;

import org.jspecify.annotations.NullMarked;

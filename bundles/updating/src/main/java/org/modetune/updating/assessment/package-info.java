/** The fifth stage: how the updated model matches the test, how well the data determine it, and what to beware of. */
@NullMarked
package org.modetune.updating.assessment;

import org.jspecify.annotations.NullMarked;

/** Names and figures as they appear in messages. */
@NullMarked
package org.modetune.updating.words;

import org.jspecify.annotations.NullMarked;

/** What every reader needs: the decoding of text, and users' words in messages. */
@NullMarked
package org.modetune.formats.text;

import org.jspecify.annotations.NullMarked;

/** Commands for Gogo and Karaf. Each returns the text for the shell to print, or throws with a message of one line. */
@NullMarked
package org.modetune.shell;

import org.jspecify.annotations.NullMarked;

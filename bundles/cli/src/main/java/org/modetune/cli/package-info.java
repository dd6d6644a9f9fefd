/** The command line: a thin caller of the services, and the only code that writes to the console. */
@NullMarked
package org.modetune.cli;

import org.jspecify.annotations.NullMarked;

/** A bundle that shows whether Modetune works in the framework that it is put into. */
@NullMarked
package org.modetune.test.probe;

import org.jspecify.annotations.NullMarked;

/** What the tests of several modules need. A test that asks for something that the machine lacks is skipped. */
@NullMarked
package org.modetune.testing;

import org.jspecify.annotations.NullMarked;

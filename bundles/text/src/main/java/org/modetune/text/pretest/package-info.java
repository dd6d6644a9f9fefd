/** A pretest's result for people. */
@NullMarked
package org.modetune.text.pretest;

import org.jspecify.annotations.NullMarked;

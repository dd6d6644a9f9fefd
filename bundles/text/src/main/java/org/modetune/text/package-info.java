/** Figures, verdicts and tables for people. No bundle exports this package: bnd compiles it into each that uses it. */
@NullMarked
package org.modetune.text;

import org.jspecify.annotations.NullMarked;

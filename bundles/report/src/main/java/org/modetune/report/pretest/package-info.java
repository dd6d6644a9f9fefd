/** The sections of a pretest's report. */
@NullMarked
package org.modetune.report.pretest;

import org.jspecify.annotations.NullMarked;

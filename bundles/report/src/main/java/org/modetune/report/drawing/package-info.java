/** The structure on a page: a still drawing, and the data from which the page's script moves and turns it. */
@NullMarked
package org.modetune.report.drawing;

import org.jspecify.annotations.NullMarked;

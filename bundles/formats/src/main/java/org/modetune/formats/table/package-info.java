/** Finds a table of modes in delimited text or in a workbook. */
@NullMarked
package org.modetune.formats.table;

import org.jspecify.annotations.NullMarked;

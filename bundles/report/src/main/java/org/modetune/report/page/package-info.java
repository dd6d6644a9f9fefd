/** What pages are made of: escaped elements, tables, charts and the document around them. It knows nothing of models. */
@NullMarked
package org.modetune.report.page;

import org.jspecify.annotations.NullMarked;

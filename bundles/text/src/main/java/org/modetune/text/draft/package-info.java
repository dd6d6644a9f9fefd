/** What files hold, and a first job for them. Like its parent, this package is compiled into the bundles that use it. */
@NullMarked
package org.modetune.text.draft;

import org.jspecify.annotations.NullMarked;

/** An example of a host bundle. */
@NullMarked
package org.modetune.example;

import org.jspecify.annotations.NullMarked;

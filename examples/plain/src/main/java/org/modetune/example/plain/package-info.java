/** An example of the engine without a framework. */
@NullMarked
package org.modetune.example.plain;

import org.jspecify.annotations.NullMarked;

/** A small finite-element program that reads a YAML model and acts as a host. */
@NullMarked
package org.modetune.host.frame;

import org.jspecify.annotations.NullMarked;

/** The events of a YAML or JSON file, and the limits on them. */
@NullMarked
package org.modetune.formats.yaml;

import org.jspecify.annotations.NullMarked;

/** Where a model's nodes, members and sensors are, and how a mode moves them. Drawings and VTK files start from here. */
@NullMarked
package org.modetune.report.structure;

import org.jspecify.annotations.NullMarked;

/** The structure and its sensors as VTK's XML files of unstructured grids. */
@NullMarked
package org.modetune.report.vtk;

import org.jspecify.annotations.NullMarked;

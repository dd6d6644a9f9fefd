/** What a test will tell before it is made: sensitivities, where to put the sensors, and the spread that an update will have. */
@NullMarked
package org.modetune.updating.pretest;

import org.jspecify.annotations.NullMarked;

/** The open models and their jobs: how they are stored, edited and analysed. */
@NullMarked
package org.modetune.rest.jobs;

import org.jspecify.annotations.NullMarked;

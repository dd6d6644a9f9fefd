/**
 * The engine as plain Java, which needs no OSGi: {@link org.modetune.updating.engine.Engine} prepares a model, and runs
 * the five stages for each test of it.
 */
@NullMarked
package org.modetune.updating.engine;

import org.jspecify.annotations.NullMarked;

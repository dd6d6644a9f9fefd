/**
 * The first stage: a model's matrices as K(θ) and M(θ), with their ordering, factor and natural modes. It knows no test,
 * so many tests share one model.
 */
@NullMarked
package org.modetune.updating.model;

import org.jspecify.annotations.NullMarked;

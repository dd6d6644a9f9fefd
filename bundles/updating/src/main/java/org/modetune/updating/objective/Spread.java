package org.modetune.updating.objective;

import java.util.Optional;
import org.modetune.updating.numerics.Linearisation;

/**
 * How the data pin θ near a fit, to first order: its covariance is H⁻¹NH⁻¹.
 *
 * @param curvature H = JᵀJ
 * @param noise N, the covariance that the stated errors give the slope Jᵀr; empty without error levels
 */
public record Spread(Linearisation curvature, Optional<Linearisation> noise) {}

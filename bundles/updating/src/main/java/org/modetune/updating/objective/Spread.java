package org.modetune.updating.objective;

import java.util.Optional;
import org.modetune.api.Vector;
import org.modetune.updating.numerics.Linearisation;

/**
 * What the stated errors do to a fit, to first order. The covariance of θ is H⁻¹NH⁻¹.
 *
 * @param curvature H = JᵀJ
 * @param noise empty without error levels
 */
public record Spread(Linearisation curvature, Optional<Noise> noise) {
    /**
     * The effect of the stated errors.
     *
     * @param slope N, the covariance that they give the slope Jᵀr
     * @param shares the mean that they give each mode's term, while θ is held at the truth
     */
    public record Noise(Linearisation slope, Vector shares) {}
}

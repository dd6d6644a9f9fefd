package org.modetune.updating.proof.minorant;

import java.util.List;
import org.modetune.api.Vector;

/**
 * What one mode's minorant is built around. Its variables are δ = θ − θ* and the strains ξ = Bᵀ(φ − φ*).
 *
 * @param shape φ*
 * @param response u*, the displacement that the residual forces of φ* cause in the metric
 * @param strains the columns of B, scaled so that a strain of 1 holds about the mode's whole energy
 * @param parts one for each of {@link Coefficient#all}
 * @param softness how loosely ξ is tied to the shape, relative to the structure's own compliance; 0 ties it exactly
 */
public record Lifting(Vector shape, Vector response, List<double[]> strains, List<KeptPart> parts, double softness) {}

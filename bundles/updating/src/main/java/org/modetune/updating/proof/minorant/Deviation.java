package org.modetune.updating.proof.minorant;

import org.modetune.api.Vector;
import org.modetune.linalg.Vectors;

/**
 * How one mode's state at some point differs from that at a box's centre, at all DOFs.
 *
 * @param response v = u − u*
 * @param shape z = φ − φ*
 */
public record Deviation(Vector response, Vector shape) {
    public Deviation times(double factor) {
        return new Deviation(
                Vector.of(Vectors.scale(response.toArray(), factor)),
                Vector.of(Vectors.scale(shape.toArray(), factor)));
    }
}

package org.modetune.api.cover;

import java.util.List;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;
import org.modetune.api.solver.Proof;

/**
 * A range of the parameters, with the choices that make a polynomial below the objective there, and a proof about that
 * polynomial. It makes no claim of its own: any choices give a true bound, and poor ones give a low one.
 *
 * @param sides the range of each θ
 * @param centre the point θ* around which the polynomial is built
 * @param modes the choices for each measured mode; none if the objective is itself the polynomial
 */
public record ProvedBox(List<Bounds> sides, Vector centre, List<Mode> modes, Proof proof) {
    /**
     * The choices for one mode. If all three are empty, that mode's term is left out.
     *
     * @param shape its shape φ* at the centre, at all DOFs
     * @param response the displacement u* that the residual forces of that shape cause
     * @param parts one for each influence matrix that is not empty: each unknown's stiffness, and then its mass
     */
    public record Mode(Vector shape, Vector response, List<Part> parts) {
        public Mode {
            parts = List.copyOf(parts);
        }
    }

    /**
     * What the polynomial keeps exactly of one influence matrix: the sum of ggᵀ, with g = {@code scale} times each force.
     *
     * @param forces each has an entry for every row of the matrix that is not empty
     * @param balance τ, which shares the charge for the rest between the shape and its residual
     * @param slack the multiple of the matrix's diagonal with which the rest is semidefinite
     */
    public record Part(List<Vector> forces, double scale, double balance, double slack) {
        public Part {
            forces = List.copyOf(forces);
        }
    }

    public ProvedBox {
        sides = List.copyOf(sides);
        modes = List.copyOf(modes);
    }
}

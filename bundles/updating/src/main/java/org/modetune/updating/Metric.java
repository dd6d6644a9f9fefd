package org.modetune.updating;

import java.util.Arrays;
import org.modetune.api.InputException;
import org.modetune.linalg.Compute;
import org.modetune.linalg.SparseCholesky;
import org.modetune.linalg.Vectors;

/**
 * The nominal model's strain energy as a measure of length. With K₀ + sM = GGᵀ, a shape φ has the coordinates Gᵀφ and a
 * force r has G⁻¹r, and in those the energy norms are Euclidean. The shift s is 0 unless the structure is free.
 */
final class Metric {
    /** A nominal eigenvalue below this share of the lowest measured one is a rigid-body mode's. */
    private static final double RIGID = 1e-3;

    final double shift;

    /** The relative error that rounding leaves in the energy norm of a low mode, and in its frequency. */
    final double precision;

    private final Structure structure;
    private final SparseCholesky factor;

    Metric(Structure structure, Correlation nominal, Compute compute) {
        this.structure = structure;
        double lowest =
                nominal.test.stream().mapToDouble(mode -> mode.eigenvalue).min().orElseThrow();
        shift = rigidModeCount(nominal) > 0 ? lowest : 0;
        NaturalMode first = nominal.partnerOf(0);
        double cancelling = Vectors.dot(
                Arrays.stream(first.shape).map(Math::abs).toArray(), structure.stiffness.absoluteTimes(first.shape));
        precision = Rounding.precision(cancelling / Math.max(first.eigenvalue, lowest));
        factor = new SparseCholesky(structure.pattern(compute), compute);
        factor.add(1, structure.stiffness);
        factor.add(shift, structure.mass);
        if (!factor.factor(compute)) {
            throw new InputException("the nominal stiffness matrix is not positive semidefinite");
        }
    }

    static int rigidModeCount(Correlation nominal) {
        double lowest =
                nominal.test.stream().mapToDouble(mode -> mode.eigenvalue).min().orElseThrow();
        return (int) nominal.modes.stream()
                .filter(mode -> mode.eigenvalue < RIGID * lowest)
                .count();
    }

    double[] ofForce(double[] force) {
        return factor.forward(force);
    }

    double[] ofShape(double[] shape) {
        double[] force = structure.stiffness.times(shape);
        Vectors.add(force, shift, structure.mass.times(shape));
        return ofForce(force);
    }

    /** Returns a natural mode's coordinates from its inertia forces, in which nothing cancels. */
    double[] ofMode(NaturalMode mode) {
        return Vectors.scale(ofForce(structure.mass.times(mode.shape)), mode.eigenvalue + shift);
    }

    double[] toShape(double[] coordinates) {
        return factor.backward(coordinates);
    }
}

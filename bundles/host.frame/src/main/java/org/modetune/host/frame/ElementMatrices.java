package org.modetune.host.frame;

import java.util.List;
import org.modetune.api.host.SymmetricMatrix;

/**
 * Element matrices for linear (axial, torsion) and cubic Euler-Bernoulli (bending) shape functions, as in
 * Przemieniecki's <i>Theory of Matrix Structural Analysis</i>.
 */
final class ElementMatrices {
    private static final double[][] SINGLE = {{1}};
    private static final double[][] LINEAR_STIFFNESS = {{1, -1}, {-1, 1}};
    private static final double[][] LINEAR_MASS = {{2, 1}, {1, 2}};
    private static final double[][] CUBIC_STIFFNESS = {{12, 6, -12, 6}, {6, 4, -6, 2}, {-12, -6, 12, -6}, {6, 2, -6, 4}
    };
    private static final double[][] CUBIC_MASS = {
        {156, 22, 54, -13}, {22, 4, 13, -3}, {54, 13, 156, -22}, {-13, -3, -22, 4}
    };

    private final SymmetricMatrix.Builder stiffness;
    private final SymmetricMatrix.Builder mass;

    /** Adds to two matrices with six rows a node. */
    ElementMatrices(SymmetricMatrix.Builder stiffness, SymmetricMatrix.Builder mass) {
        this.stiffness = stiffness;
        this.mass = mass;
    }

    /** Joins two motions, or one to the ground. */
    void spring(List<Motion> ends, double rate) {
        add(stiffness, ends, ends.size() == 1 ? SINGLE : LINEAR_STIFFNESS, rate, 1);
    }

    void pointMass(Motion motion, double inertia) {
        add(mass, List.of(motion), SINGLE, inertia, 1);
    }

    /** Spreads an inertia evenly between two ends. */
    void lineMass(List<Motion> ends, double total) {
        add(mass, ends, LINEAR_MASS, total / 6, 1);
    }

    /** The motions are the deflection and the slope at one end, then at the other. */
    void bending(List<Motion> motions, double length, double rigidity, double totalMass) {
        add(stiffness, motions, CUBIC_STIFFNESS, rigidity / (length * length * length), length);
        add(mass, motions, CUBIC_MASS, totalMass / 420, length);
    }

    /** Adds a pattern whose odd rows and columns are scaled by {@code lever}, turned to global axes. */
    private static void add(
            SymmetricMatrix.Builder target, List<Motion> motions, double[][] pattern, double factor, double lever) {
        for (int i = 0; i < motions.size(); i++) {
            for (int j = 0; j < motions.size(); j++) {
                double entry = factor * pattern[i][j] * (i % 2 == 1 ? lever : 1) * (j % 2 == 1 ? lever : 1);
                addLowerTriangle(target, motions.get(i), motions.get(j), entry);
            }
        }
    }

    private static void addLowerTriangle(SymmetricMatrix.Builder target, Motion row, Motion column, double entry) {
        for (int a = 0; a < 3; a++) {
            for (int b = 0; b < 3; b++) {
                double value = entry * row.axis().get(a) * column.axis().get(b);
                if (value != 0 && row.slot(a) >= column.slot(b)) {
                    target.add(row.slot(a), column.slot(b), value);
                }
            }
        }
    }
}

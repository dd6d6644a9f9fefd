package org.modetune.host.calculix.accuracy;

import java.util.List;
import java.util.function.IntPredicate;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.host.calculix.program.Row;

/**
 * Undoes the harm of ccx's printing a stiffness matrix with 14 digits.
 *
 * <p>The rounding acts like a spring from every node to the ground, and in a thin shell or beam these springs rival the
 * bending stiffness. Away from supports, a rigid translation gives no force. So where it gives no more than rounding
 * explains, that force is taken out of the node's own 3 × 3 block. No entry moves by more than its row's rounding.
 */
public final class Rounding {
    /** ccx prints 14 digits, and a mean or a fit holds the rounding of several printed numbers. */
    private static final double PRINTING_ERROR = 2e-13;

    /** What is left, relative to the diagonal, of elements' contributions that cancel in theory. */
    public static final double SUMMING_ERROR = 1e-15;

    /** A force that is rounding is less than the diagonal of its own elements by this factor at least. */
    private static final double OWN_MARGIN = 1e6;

    private static final int AXES = 3;

    private final List<Row> rows;

    /** The axis of each row from 0, or -1 if it is no translation. */
    private final int[] axes;

    /** For each row and axis, the largest force that rounding explains. */
    private final double[] tolerance;

    /**
     * Takes the rows of the matrix. The nodes that the deck lacks are ccx's own, and hold a knot's rotation or the
     * like.
     */
    public Rounding(List<Row> rows, IntPredicate isDeckNode, SymmetricMatrix printed) {
        this.rows = rows;
        axes = rows.stream()
                .mapToInt(row -> isDeckNode.test(row.node()) && row.direction() <= AXES ? row.direction() - 1 : -1)
                .toArray();
        double[] scale = scales(printed);
        tolerance = new double[AXES * printed.size()];
        forEachForce(
                printed,
                (row, column, value) -> tolerance[slot(row, column)] +=
                        PRINTING_ERROR * Math.abs(value) + SUMMING_ERROR * scale[row] * scale[column]);
    }

    /** Returns the root of each diagonal entry's size. */
    public static double[] scales(SymmetricMatrix matrix) {
        double[] scale = new double[matrix.size()];
        matrix.forEachEntry((row, column, value) -> {
            if (row == column) {
                scale[row] = Math.sqrt(Math.abs(value));
            }
        });
        return scale;
    }

    /** Returns a matrix of this model in which a rigid translation gives no force, in the rows where it nearly did. */
    public SymmetricMatrix balanced(SymmetricMatrix matrix) {
        return balanced(matrix, matrix);
    }

    /** Does the same for one term of the stiffness {@code whole} of some elements. */
    public SymmetricMatrix balanced(SymmetricMatrix term, SymmetricMatrix whole) {
        Sums forces = forcesOf(term);
        SymmetricMatrix.Builder correction = SymmetricMatrix.builder(term.size());
        for (int row = 0; row < term.size(); row++) {
            for (int column = row; column >= 0 && isInOneBlock(row, column); column--) {
                int one = slot(row, column);
                int other = slot(/* row= */ column, /* column= */ row);
                double force = (forces.get(one) + forces.get(other)) / 2;
                // The last condition keeps a soft spring to the ground, which is all of its own diagonal.
                if (force != 0
                        && Math.abs(forces.get(one)) <= tolerance[one]
                        && Math.abs(forces.get(other)) <= tolerance[other]
                        && OWN_MARGIN * Math.abs(force) < Math.min(whole.get(row, row), whole.get(column, column))) {
                    correction.add(row, column, force);
                }
            }
        }
        return term.plus(-1, correction.build());
    }

    /**
     * Bounds the error that printing leaves in a shape's energy φᵀKφ, for a {@linkplain #balanced balanced} matrix of a model
     * that only its supports hold to the ground.
     *
     * <p>Each row's forces are split into those of the rigid translation with the row's own node, and those of the motion
     * relative to that node. The former are zero in theory wherever rounding explains them, so there their error is known.
     * Only the latter are charged with the entries' errors, and in a smooth shape they are small.
     */
    double energyError(SymmetricMatrix balanced, double[] shape) {
        double[] translation = ownTranslations(shape);
        double[] scale = scales(balanced);
        double[] relative = {0};
        forEachInBothTriangles(balanced, (row, column, value) -> {
            double motion = shape[column] - (isTranslation(column) ? translation[slot(row, column)] : 0);
            double error = RoundingBound.ENTRY_ERROR * Math.abs(value) + SUMMING_ERROR * scale[row] * scale[column];
            relative[0] += error * Math.abs(shape[row] * motion);
        });
        Sums forces = forcesOf(balanced);
        double known = 0;
        double unknown = 0;
        for (int slot = 0; slot < tolerance.length; slot++) {
            double work = shape[slot / AXES] * translation[slot];
            if (Math.abs(forces.get(slot)) <= tolerance[slot]) {
                known += forces.get(slot) * work;
            } else {
                unknown += tolerance[slot] * Math.abs(work);
            }
        }
        return relative[0] + Math.abs(known) + unknown;
    }

    /** Returns for each row and axis how far the row's own node moves: 0 if it cannot, or if the row is no translation. */
    private double[] ownTranslations(double[] shape) {
        double[] translation = new double[tolerance.length];
        for (int row = 0; row < shape.length; row++) {
            for (int column = row; isTranslation(row) && column >= 0 && isInOneBlock(row, column); column--) {
                translation[slot(row, column)] = shape[column];
                translation[slot(/* row= */ column, /* column= */ row)] = shape[row];
            }
        }
        return translation;
    }

    private Sums forcesOf(SymmetricMatrix matrix) {
        Sums forces = new Sums(tolerance.length);
        forEachForce(matrix, (row, column, value) -> forces.add(slot(row, column), value));
        return forces;
    }

    /** The nodes of an expanded section share one number, so a block also ends where the directions start again. */
    private boolean isInOneBlock(int row, int column) {
        return isTranslation(column)
                && (column == row
                        || (rows.get(column).node() == rows.get(row).node()
                                && rows.get(column).direction()
                                        < rows.get(column + 1).direction()));
    }

    /** Visits the entries of both triangles whose columns are translations. */
    private void forEachForce(SymmetricMatrix matrix, SymmetricMatrix.EntryVisitor visitor) {
        forEachInBothTriangles(matrix, (row, column, value) -> {
            if (isTranslation(column)) {
                visitor.visit(row, column, value);
            }
        });
    }

    private static void forEachInBothTriangles(SymmetricMatrix matrix, SymmetricMatrix.EntryVisitor visitor) {
        matrix.forEachEntry((row, column, value) -> {
            visitor.visit(row, column, value);
            if (row != column) {
                visitor.visit(/* row= */ column, /* column= */ row, value);
            }
        });
    }

    private boolean isTranslation(int row) {
        return axes[row] >= 0;
    }

    private int slot(int row, int column) {
        return AXES * row + axes[column];
    }
}

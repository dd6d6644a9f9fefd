package org.modetune.host.calculix;

import java.util.Arrays;
import java.util.List;
import org.modetune.api.host.SymmetricMatrix;

/**
 * Undoes the harm of ccx's printing a stiffness matrix with 14 digits.
 *
 * <p>The rounding acts like a spring from every node to the ground, and in a thin shell or beam these springs rival the
 * bending stiffness. Away from supports, a rigid translation gives no force. So where it gives no more than rounding
 * explains, that force is taken out of the node's own 3 × 3 block. No entry moves by more than its row's rounding.
 */
final class Rounding {
    /** ccx prints 14 digits, and a difference holds the rounding of two printed numbers. */
    private static final double PRINTING_ERROR = 2e-13;

    /** What is left, relative to the diagonal, of elements' contributions that cancel in theory. */
    private static final double SUMMING_ERROR = 1e-15;

    private static final int AXES = 3;

    private final List<MatrixFiles.Row> rows;
    private final SymmetricMatrix printed;
    private final double[] scale;

    /** For each row and axis, the largest force that rounding explains. */
    private final double[] tolerance;

    /** Takes the node and direction of each row of the matrix. Only directions 1 to 3 are translations. */
    Rounding(List<MatrixFiles.Row> rows, SymmetricMatrix printed) {
        this.rows = List.copyOf(rows);
        this.printed = printed;
        scale = new double[printed.size()];
        Arrays.setAll(scale, row -> Math.sqrt(Math.abs(printed.get(row, row))));
        tolerance = new double[AXES * printed.size()];
        forEachForce(printed, (row, column, value) -> tolerance[slot(row, column)] += noise(row, column, value));
    }

    /** Returns a difference of two printed matrices without the entries that are mere rounding, and balanced. */
    SymmetricMatrix influence(SymmetricMatrix difference) {
        SymmetricMatrix.Builder kept = SymmetricMatrix.builder(difference.size());
        difference.forEachEntry((row, column, value) -> {
            if (Math.abs(value) > noise(row, column, printed.get(row, column))) {
                kept.add(row, column, value);
            }
        });
        return balanced(kept.build());
    }

    /** Returns a matrix of this model in which a rigid translation gives no force, in the rows where it nearly did. */
    SymmetricMatrix balanced(SymmetricMatrix matrix) {
        Sums forces = new Sums(tolerance.length);
        forEachForce(matrix, (row, column, value) -> forces.add(slot(row, column), value));
        SymmetricMatrix.Builder balanced =
                SymmetricMatrix.builder(matrix.size()).add(1, matrix);
        for (int row = 0; row < matrix.size(); row++) {
            for (int column = row; column >= 0 && isInOneBlock(row, column); column--) {
                int one = slot(row, column);
                int other = slot(/* row= */ column, /* column= */ row);
                double force = (forces.get(one) + forces.get(other)) / 2;
                // The last condition keeps an influence matrix to its own rows, and its diagonal positive.
                if (Math.abs(forces.get(one)) <= tolerance[one]
                        && Math.abs(forces.get(other)) <= tolerance[other]
                        && AXES * Math.abs(force) < Math.min(matrix.get(row, row), matrix.get(column, column))) {
                    balanced.add(row, column, -force);
                }
            }
        }
        return balanced.build();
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
        matrix.forEachEntry((row, column, value) -> {
            if (isTranslation(column)) {
                visitor.visit(row, column, value);
            }
            if (row != column && isTranslation(row)) {
                visitor.visit(/* row= */ column, /* column= */ row, value);
            }
        });
    }

    private boolean isTranslation(int row) {
        return rows.get(row).direction() >= 1 && rows.get(row).direction() <= AXES;
    }

    private int slot(int row, int column) {
        return AXES * row + rows.get(column).direction() - 1;
    }

    private double noise(int row, int column, double entry) {
        return PRINTING_ERROR * Math.abs(entry) + SUMMING_ERROR * scale[row] * scale[column];
    }
}

package org.modetune.updating.proof.lifting;

import java.util.Arrays;
import org.modetune.api.Vector;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.Precision;
import org.modetune.updating.proof.minorant.Coefficient;

/** The DOFs on which a {@link Coefficient}'s matrix acts, and that matrix on them alone. */
final class Region {
    final Coefficient coefficient;
    private final int[] rows;
    private final SparseMatrix matrix;

    Region(Coefficient coefficient) {
        this.coefficient = coefficient;
        rows = coefficient.matrix().nonzeroRows();
        matrix = SparseMatrix.of(
                rows.length,
                rows.length,
                entries -> coefficient
                        .matrix()
                        .forEachEntry((row, column, value) -> entries.visit(
                                Arrays.binarySearch(rows, row), Arrays.binarySearch(rows, column), value)));
    }

    int size() {
        return rows.length;
    }

    double[] restrict(Vector atAllDofs) {
        return Arrays.stream(rows).mapToDouble(atAllDofs::get).toArray();
    }

    double[] forces(double[] shape, Precision precision) {
        return precision.times(matrix, shape);
    }

    /** Returns the sum of the magnitudes of the terms in a shape's energy. */
    double grossEnergy(double[] shape) {
        return Vectors.dot(Arrays.stream(shape).map(Math::abs).toArray(), matrix.absoluteTimes(shape));
    }
}

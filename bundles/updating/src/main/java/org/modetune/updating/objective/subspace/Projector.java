package org.modetune.updating.objective.subspace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.Precision;
import org.modetune.updating.model.Structure;

/** Projects a structure's matrices on shapes: the mass matrix, and then each parameter's stiffness and mass matrix. */
final class Projector {
    /** Gaps of up to so many empty rows are bridged, since long runs are quicker to multiply. */
    private static final int SHORT_GAP = 12;

    private final List<SparseMatrix> matrices = new ArrayList<>();

    /** For each matrix, the starts and ends of the runs of rows that hold its entries. */
    private final List<int[]> supports;

    Projector(Structure structure) {
        matrices.add(structure.mass());
        structure
                .influences()
                .forEach(influence -> Collections.addAll(matrices, influence.stiffness(), influence.mass()));
        supports = matrices.stream().map(matrix -> runs(matrix.nonzeroRows())).toList();
    }

    private static int[] runs(int[] rows) {
        IntStream.Builder ends = IntStream.builder();
        for (int k = 0; k < rows.length; k++) {
            if (k == 0 || rows[k] - rows[k - 1] > SHORT_GAP) {
                ends.add(rows[k]);
            }
            if (k + 1 == rows.length || rows[k + 1] - rows[k] > SHORT_GAP) {
                ends.add(rows[k] + 1);
            }
        }
        return ends.build().toArray();
    }

    /** Returns how many of the matrices are not empty. */
    long matrixCount() {
        return supports.stream().filter(support -> support.length > 0).count();
    }

    /** Returns each matrix's products of the last shape with all of them. */
    double[][] productsOfLast(List<double[]> shapes, Precision precision) {
        double[] last = shapes.get(shapes.size() - 1);

        double[][] rows = new double[matrices.size()][];
        double[] scratch = new double[last.length];
        for (int m = 0; m < rows.length; m++) {
            int[] support = supports.get(m);
            rows[m] = new double[support.length == 0 ? 0 : shapes.size()];
            boolean extended = precision == Precision.EXTENDED && support.length > 0;
            double[] force = extended ? precision.times(matrices.get(m), last) : scratch;
            for (int r = 0; r < support.length; r += 2) {
                if (!extended) {
                    matrices.get(m).timesInRows(last, support[r], support[r + 1], force);
                }
                Vectors.addDots(rows[m], shapes, force, support[r], support[r + 1]);
            }
        }
        return rows;
    }

    /** Returns the dense matrices that {@link #productsOfLast} gave row by row. That of an empty matrix is empty. */
    List<double[]> matrices(List<double[][]> products) {
        int n = products.size();
        List<double[]> dense = new ArrayList<>();
        for (int m = 0; m < matrices.size(); m++) {
            double[] matrix = new double[supports.get(m).length == 0 ? 0 : n * n];
            for (int i = 0; i < n && matrix.length > 0; i++) {
                double[] row = products.get(i)[m];
                for (int j = 0; j <= i; j++) {
                    matrix[i * n + j] = row[j];
                    matrix[j * n + i] = row[j];
                }
            }
            dense.add(matrix);
        }
        return dense;
    }
}

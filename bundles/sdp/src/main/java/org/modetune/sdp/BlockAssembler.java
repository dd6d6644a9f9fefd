package org.modetune.sdp;

import java.util.Arrays;
import java.util.BitSet;
import org.modetune.linalg.CholeskyPattern;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.SparseCholesky;

/**
 * One block's contribution to the Schur complement, a row at a time.
 *
 * <p>Row i needs T = X⁻¹FᵢY only where the matrices Fⱼ, j ≤ i, have entries. If Fᵢ has p nonzero rows, T is a sum of p
 * outer products. In a moment matrix p is 2 to 8, and the needed entries are computed directly; for a larger p the
 * whole of T comes from a dense kernel.
 */
final class BlockAssembler {
    private final int size;
    private final int[] positions;

    /** The entries in the order of elimination. Diagonal values are halved, so that every entry counts twice. */
    private final int[] start;

    private final int[] row;
    private final int[] column;
    private final double[] value;

    /** The nonzero rows of each variable's matrix. */
    private final int[][] support;

    private final SparseCholesky.Clique clique;

    /** One thread's work space, large enough for any block. */
    static final class Scratch {
        final int[] slot;
        final double[] packed;
        final double[] left;
        final double[] right;
        final double[] product;
        final double[] entries;
        final double[] schurRow;

        Scratch(SdpProblem problem) {
            int size =
                    problem.blocks.stream().mapToInt(block -> block.size).max().orElse(0);
            int entryCount =
                    problem.blocks.stream().mapToInt(Block::entryCount).max().orElse(0);
            slot = new int[size];
            packed = new double[4 * size];
            left = new double[size * size];
            right = new double[size * (size + 1)];
            product = new double[size * size];
            entries = new double[entryCount];
            schurRow = new double[entryCount];
        }
    }

    BlockAssembler(Block block, CholeskyPattern pattern, SparseCholesky matrix) {
        size = block.size;
        int[] starts = block.variableStarts();
        int count = starts.length - 1;
        long[] order = new long[count];
        Arrays.setAll(order, k -> ((long) pattern.positionOf(block.variable[starts[k]]) << Integer.SIZE) | k);
        Arrays.sort(order);

        int[] members = new int[count];
        positions = new int[count];
        start = new int[count + 1];
        row = new int[block.entryCount() - block.firstCoefficient];
        column = new int[row.length];
        value = new double[row.length];
        support = new int[count][];
        BitSet rows = new BitSet(size);
        for (int i = 0, next = 0; i < count; i++) {
            int k = (int) order[i];
            members[i] = block.variable[starts[k]];
            positions[i] = pattern.positionOf(members[i]);
            rows.clear();
            for (int e = starts[k]; e < starts[k + 1]; e++, next++) {
                row[next] = block.row[e];
                column[next] = block.column[e];
                value[next] = block.value[e] * block.multiplicity(e) / 2;
                rows.set(row[next]);
                rows.set(column[next]);
            }
            start[i + 1] = next;
            support[i] = new int[rows.cardinality()];
            for (int s = 0, r = -1; s < support[i].length; s++) {
                r = rows.nextSetBit(r + 1);
                support[i][s] = r;
            }
        }
        clique = matrix.clique(members);
    }

    int rowCount() {
        return positions.length;
    }

    /** Returns a row's place in the order of elimination. */
    int position(int i) {
        return positions[i];
    }

    double work(int i) {
        return Math.min(sparseWork(i), denseWork(i)) + (start[i + 1] - start[i]) * (double) size + start[i + 1];
    }

    private double sparseWork(int i) {
        return (support[i].length + 1.0) * start[i + 1];
    }

    private double denseWork(int i) {
        return 200 + size * size * (0.5 + support[i].length / 8.0) + 2.0 * size * support[i].length + start[i + 1];
    }

    void addRow(int i, double[] inverse, double[] dual, Scratch scratch, DenseKernels kernels) {
        multiplyByDual(i, dual, scratch);
        if (sparseWork(i) <= denseWork(i)) {
            neededEntries(i, inverse, scratch);
        } else {
            allEntries(i, inverse, scratch, kernels);
        }
        double[] entries = scratch.entries;
        for (int j = 0, e = 0; j <= i; j++) {
            double sum = 0;
            for (int end = start[j + 1]; e < end; e++) {
                sum += value[e] * entries[e];
            }
            scratch.schurRow[j] = sum;
        }
        clique.addRow(i, scratch.schurRow);
    }

    /** Puts the nonzero rows of FᵢY into {@code scratch.right}, followed by a row of zeros. */
    private void multiplyByDual(int i, double[] dual, Scratch scratch) {
        double[] right = scratch.right;
        for (int k = 0; k < support[i].length; k++) {
            scratch.slot[support[i][k]] = k * size;
        }
        Arrays.fill(right, 0, (support[i].length + 1) * size, 0);
        for (int e = start[i]; e < start[i + 1]; e++) {
            int toRow = scratch.slot[row[e]];
            int toColumn = scratch.slot[column[e]];
            int fromRow = row[e] * size;
            int fromColumn = column[e] * size;
            double factor = value[e];
            for (int c = 0; c < size; c++) {
                right[toRow + c] += factor * dual[fromColumn + c];
                right[toColumn + c] += factor * dual[fromRow + c];
            }
        }
    }

    /** Sums T + Tᵀ at the needed entries, two outer products in each pass. */
    private void neededEntries(int i, double[] inverse, Scratch scratch) {
        double[] packed = scratch.packed;
        double[] entries = scratch.entries;
        int end = start[i + 1];
        Arrays.fill(entries, 0, end, 0);
        for (int k = 0; k < support[i].length; k += 2) {
            int first = support[i][k] * size;
            int second = support[i][Math.min(k + 1, support[i].length - 1)] * size;
            for (int c = 0; c < size; c++) {
                packed[4 * c] = inverse[first + c];
                packed[4 * c + 1] = scratch.right[k * size + c];
                packed[4 * c + 2] = inverse[second + c];
                packed[4 * c + 3] = scratch.right[(k + 1) * size + c];
            }
            for (int e = 0; e < end; e++) {
                int r = 4 * row[e];
                int c = 4 * column[e];
                entries[e] += (packed[r + 3] * packed[c + 2] + packed[r + 2] * packed[c + 3])
                        + (packed[r + 1] * packed[c] + packed[r] * packed[c + 1]);
            }
        }
    }

    private void allEntries(int i, double[] inverse, Scratch scratch, DenseKernels kernels) {
        int p = support[i].length;
        double[] transposed = scratch.product;
        for (int k = 0; k < p; k++) {
            for (int c = 0; c < size; c++) {
                scratch.left[c * p + k] = inverse[support[i][k] * size + c];
                transposed[c * p + k] = scratch.right[k * size + c];
            }
        }
        double[] product = scratch.right;
        kernels.multiplyTransposed(size, size, p, scratch.left, transposed, product);
        for (int e = 0, end = start[i + 1]; e < end; e++) {
            scratch.entries[e] = product[row[e] * size + column[e]] + product[column[e] * size + row[e]];
        }
    }
}

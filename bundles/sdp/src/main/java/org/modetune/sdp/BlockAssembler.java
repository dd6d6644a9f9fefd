package org.modetune.sdp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.modetune.linalg.CholeskyPattern;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.SparseCholesky;

/**
 * One block's contribution to the Schur complement, a row at a time.
 *
 * <p>Row i needs T = X⁻¹FᵢY only at the places where the matrices Fⱼ, j ≤ i, have entries. T is a sum of p
 * {@link OuterProducts}. In a moment matrix p is 2 to 8, and the needed places are computed directly; for a larger p
 * the whole of T comes from a dense kernel. A moment matrix of middling size uses {@link GatheredPlaces} instead.
 */
final class BlockAssembler {
    /** Where the matrices have fewer entries on average, a loop for each costs more to enter than to run. */
    private static final int FEW_ENTRIES = 4;

    private final int size;
    private final int[] positions;
    private final OuterProducts[] products;

    /** The entries in the order of elimination. Diagonal values are halved, so that every entry counts twice. */
    private final int[] start;

    private final int[] place;
    private final double[] value;

    /** The row to which each entry belongs. */
    private final int[] owner;

    /** The distinct places in the order of their first use, and how many of them each row needs. */
    private final int[] row;

    private final int[] column;
    private final int[] placeCount;

    private final SparseCholesky.Clique clique;
    private final @Nullable GatheredPlaces gathered;

    /** One thread's work space, large enough for any block. */
    static final class Scratch {
        final double[] packed;
        final double[] left;
        final double[] right;
        final double[] product;
        final double[] places;
        final double[] schurRow;

        Scratch(SdpProblem problem) {
            int size =
                    problem.blocks.stream().mapToInt(block -> block.size).max().orElse(0);
            int entryCount =
                    problem.blocks.stream().mapToInt(Block::entryCount).max().orElse(0);
            packed = new double[4 * size];
            left = new double[size * (size + 1)];
            right = new double[size * (size + 1)];
            product = new double[size * size];
            places = new double[Math.min(entryCount, size * size)];
            schurRow = new double[Math.min(entryCount, problem.variableCount())];
        }
    }

    BlockAssembler(Block block, CholeskyPattern pattern, SparseCholesky matrix) {
        size = block.size;
        int[] starts = block.starts;
        int count = starts.length - 1;
        long[] order = new long[count];
        Arrays.setAll(order, k -> ((long) pattern.positionOf(block.variable[starts[k]]) << Integer.SIZE) | k);
        Arrays.sort(order);

        int[] members = new int[count];
        positions = new int[count];
        products = new OuterProducts[count];
        start = new int[count + 1];
        place = new int[block.entryCount() - block.firstCoefficient];
        value = new double[place.length];
        owner = new int[place.length];
        row = new int[Math.min(place.length, size * size)];
        column = new int[row.length];
        placeCount = new int[count];
        int[] placeAt = new int[size * size];
        Arrays.fill(placeAt, -1);
        for (int i = 0, next = 0, used = 0; i < count; i++) {
            int k = (int) order[i];
            members[i] = block.variable[starts[k]];
            positions[i] = pattern.positionOf(members[i]);
            products[i] = new OuterProducts(block, starts[k], starts[k + 1]);
            for (int e = starts[k]; e < starts[k + 1]; e++, next++) {
                int at = block.row[e] * size + block.column[e];
                if (placeAt[at] < 0) {
                    row[used] = block.row[e];
                    column[used] = block.column[e];
                    placeAt[at] = used++;
                }
                place[next] = placeAt[at];
                owner[next] = i;
                value[next] = block.value[e] * block.multiplicity(e) / 2;
            }
            start[i + 1] = next;
            placeCount[i] = used;
        }
        clique = matrix.clique(members);
        int places = count == 0 ? 0 : placeCount[count - 1];
        gathered = GatheredPlaces.suit(size, places, place.length)
                ? new GatheredPlaces(size, Arrays.copyOf(row, places), Arrays.copyOf(column, places))
                : null;
    }

    /** Takes the matrices of an iteration, before any of its rows is added. */
    void begin(double[] inverse, double[] dual) {
        if (gathered != null) {
            gathered.gather(inverse, dual);
        }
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
        return (products[i].count() + 1.0) * placeCount[i];
    }

    private double denseWork(int i) {
        int p = products[i].count();
        return 200 + size * size * (0.5 + p / 8.0) + 2.0 * size * p + placeCount[i];
    }

    void addRow(int i, double[] inverse, double[] dual, Scratch scratch, DenseKernels kernels) {
        if (gathered != null) {
            Arrays.fill(scratch.places, 0, placeCount[i], 0);
            for (int e = start[i]; e < start[i + 1]; e++) {
                gathered.add(place[e], value[e], placeCount[i], scratch.places);
            }
        } else {
            products[i].write(size, inverse, dual, scratch.left, scratch.right);
            if (sparseWork(i) <= denseWork(i)) {
                neededPlaces(i, scratch);
            } else {
                allPlaces(i, scratch, kernels);
            }
        }
        if (place.length < FEW_ENTRIES * rowCount()) {
            shortInnerProducts(i, scratch.places, scratch.schurRow);
        } else {
            innerProducts(i, scratch.places, scratch.schurRow);
        }
        clique.addRow(i, scratch.schurRow);
    }

    /** Sums T + Tᵀ at the needed places, two outer products in each pass. */
    private void neededPlaces(int i, Scratch scratch) {
        double[] packed = scratch.packed;
        double[] places = scratch.places;
        int p = products[i].count();
        int end = placeCount[i];
        Arrays.fill(places, 0, end, 0);
        Arrays.fill(scratch.left, p * size, (p + 1) * size, 0);
        Arrays.fill(scratch.right, p * size, (p + 1) * size, 0);
        for (int k = 0; k < p; k += 2) {
            for (int c = 0; c < size; c++) {
                packed[4 * c] = scratch.left[k * size + c];
                packed[4 * c + 1] = scratch.right[k * size + c];
                packed[4 * c + 2] = scratch.left[(k + 1) * size + c];
                packed[4 * c + 3] = scratch.right[(k + 1) * size + c];
            }
            for (int e = 0; e < end; e++) {
                int r = 4 * row[e];
                int c = 4 * column[e];
                places[e] += (packed[r + 3] * packed[c + 2] + packed[r + 2] * packed[c + 3])
                        + (packed[r + 1] * packed[c] + packed[r] * packed[c + 1]);
            }
        }
    }

    private void allPlaces(int i, Scratch scratch, DenseKernels kernels) {
        int p = products[i].count();
        // Each array is free for the next result once it has been read.
        double[] leftColumns = transpose(p, scratch.left, scratch.product);
        double[] rightColumns = transpose(p, scratch.right, scratch.left);
        double[] product = scratch.right;
        kernels.multiplyTransposed(size, size, p, leftColumns, rightColumns, product);
        for (int e = 0, end = placeCount[i]; e < end; e++) {
            scratch.places[e] = product[row[e] * size + column[e]] + product[column[e] * size + row[e]];
        }
    }

    private double[] transpose(int rowCount, double[] rows, double[] columns) {
        for (int k = 0; k < rowCount; k++) {
            for (int c = 0; c < size; c++) {
                columns[c * rowCount + k] = rows[k * size + c];
            }
        }
        return columns;
    }

    private void shortInnerProducts(int i, double[] places, double[] schurRow) {
        Arrays.fill(schurRow, 0, i + 1, 0);
        for (int e = 0, end = start[i + 1]; e < end; e++) {
            schurRow[owner[e]] += value[e] * places[place[e]];
        }
    }

    private void innerProducts(int i, double[] places, double[] schurRow) {
        for (int j = 0, e = 0; j <= i; j++) {
            int end = start[j + 1];
            double sum = 0;
            // Four products for each addition to the sum, which has to wait for the one before.
            for (; e + 4 <= end; e += 4) {
                sum += (value[e] * places[place[e]] + value[e + 1] * places[place[e + 1]])
                        + (value[e + 2] * places[place[e + 2]] + value[e + 3] * places[place[e + 3]]);
            }
            for (; e < end; e++) {
                sum += value[e] * places[place[e]];
            }
            schurRow[j] = sum;
        }
    }
}

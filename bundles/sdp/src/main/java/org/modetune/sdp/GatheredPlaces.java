package org.modetune.sdp;

/**
 * The entries of X⁻¹ and Y, laid out along the places that a block's matrices use.
 *
 * <p>What an entry of F adds to X⁻¹FY at all those places is then one loop over whole arrays, which the compiler turns
 * into vector instructions. That pays in a moment matrix of a few dozen rows, where each place is used about once.
 */
final class GatheredPlaces {
    /** Below the first size the loops are too short for vectors, and above the second the tables leave the cache. */
    private static final int SMALLEST = 16;

    private static final int LARGEST = 40;

    private final int size;
    private final int[] row;
    private final int[] column;

    /** For each row h of the matrix and each place (r, c), its entry (h, r) or (h, c). */
    private final double[][] inverseAtRow;

    private final double[][] inverseAtColumn;
    private final double[][] dualAtRow;
    private final double[][] dualAtColumn;

    /** Takes the row and the column of each place. */
    GatheredPlaces(int size, int[] row, int[] column) {
        this.size = size;
        this.row = row;
        this.column = column;
        inverseAtRow = new double[size][row.length];
        inverseAtColumn = new double[size][row.length];
        dualAtRow = new double[size][row.length];
        dualAtColumn = new double[size][row.length];
    }

    /** Tells whether a block's matrices have so many places, and so few entries at each, that gathering pays. */
    static boolean suit(int size, int places, int entries) {
        return size >= SMALLEST && size <= LARGEST && 3 * places >= size * size && 2 * entries <= 3 * places;
    }

    /** Takes the matrices of an iteration. No other thread may be using this meanwhile. */
    void gather(double[] inverse, double[] dual) {
        for (int h = 0; h < size; h++) {
            pick(inverse, h * size, row, inverseAtRow[h]);
            pick(inverse, h * size, column, inverseAtColumn[h]);
            pick(dual, h * size, row, dualAtRow[h]);
            pick(dual, h * size, column, dualAtColumn[h]);
        }
    }

    private static void pick(double[] matrix, int offset, int[] columns, double[] picked) {
        for (int e = 0; e < columns.length; e++) {
            picked[e] = matrix[offset + columns[e]];
        }
    }

    /** Adds T + Tᵀ to the first {@code count} sums, where T = X⁻¹FY and F is a value times (E + Eᵀ) for one place's unit E. */
    void add(int place, double value, int count, double[] sums) {
        int a = row[place];
        int b = column[place];
        if (a != b) {
            add(value, inverseAtRow[b], dualAtColumn[a], inverseAtColumn[b], dualAtRow[a], count, sums);
        }
        add(
                a == b ? 2 * value : value,
                inverseAtRow[a],
                dualAtColumn[b],
                inverseAtColumn[a],
                dualAtRow[b],
                count,
                sums);
    }

    private static void add(double factor, double[] p, double[] q, double[] r, double[] s, int count, double[] sums) {
        for (int e = 0; e < count; e++) {
            sums[e] += factor * (p[e] * q[e] + r[e] * s[e]);
        }
    }
}

package org.modetune.sdp;

import java.util.Arrays;
import java.util.Objects;

/** One diagonal block of all the matrices F₀, F₁, …: the nonzeros of their upper triangles, sorted by variable. */
final class Block {
    /** Stands for F₀ where a variable's number is expected. */
    static final int CONSTANT = -1;

    /** Keeps the square of a size, and a packed sort key, within their types. */
    static final int MAX_SIZE = 32_768;

    final int size;
    final int[] variable;
    final int[] row;
    final int[] column;
    final double[] value;

    /** The entries before this one belong to F₀. */
    final int firstCoefficient;

    Block(int size, int[] variable, int[] row, int[] column, double[] value) {
        this.size = size;
        this.variable = variable;
        this.row = row;
        this.column = column;
        this.value = value;
        int constants = 0;
        while (constants < variable.length && variable[constants] == CONSTANT) {
            constants++;
        }
        firstCoefficient = constants;
    }

    int entryCount() {
        return value.length;
    }

    /** Returns how often an entry occurs in the whole matrix: 1 on the diagonal, otherwise 2. */
    int multiplicity(int entry) {
        return row[entry] == column[entry] ? 1 : 2;
    }

    /** Returns the first entry of each variable that occurs here, and then the number of entries. */
    int[] variableStarts() {
        int[] starts = new int[value.length + 1];
        int count = 0;
        for (int e = firstCoefficient; e <= value.length; e++) {
            if (e == firstCoefficient || e == value.length || variable[e] != variable[e - 1]) {
                starts[count++] = e;
            }
        }
        return Arrays.copyOf(starts, count);
    }

    /** Returns the variables that occur here, ascending. */
    int[] variables() {
        int[] starts = variableStarts();
        int[] variables = new int[starts.length - 1];
        Arrays.setAll(variables, k -> variable[starts[k]]);
        return variables;
    }

    double[] dense(int which) {
        double[] matrix = new double[size * size];
        for (int e = 0; e < value.length && variable[e] <= which; e++) {
            if (variable[e] == which) {
                matrix[row[e] * size + column[e]] = value[e];
                matrix[column[e] * size + row[e]] = value[e];
            }
        }
        return matrix;
    }

    /** Returns Σ Fᵢxᵢ + {@code constant} · F₀. */
    double[] combine(double[] x, double constant) {
        double[] matrix = new double[size * size];
        for (int e = 0; e < value.length; e++) {
            double sum =
                    matrix[row[e] * size + column[e]] + value[e] * (e < firstCoefficient ? constant : x[variable[e]]);
            matrix[row[e] * size + column[e]] = sum;
            matrix[column[e] * size + row[e]] = sum;
        }
        return matrix;
    }

    /** Returns F₀ • M. */
    double constantProduct(double[] matrix) {
        double product = 0;
        for (int e = 0; e < firstCoefficient; e++) {
            product += multiplicity(e) * value[e] * matrix[row[e] * size + column[e]];
        }
        return product;
    }

    /** Adds Fᵢ • M, for a symmetric M, to each variable's sum. */
    void addInnerProducts(double[] matrix, double[] sums) {
        for (int e = firstCoefficient; e < value.length; e++) {
            sums[variable[e]] += multiplicity(e) * value[e] * matrix[row[e] * size + column[e]];
        }
    }

    static final class Builder {
        private static final int INDEX_BITS = 15;

        private final int size;
        private long[] keys = new long[2];
        private double[] values = new double[2];
        private int count;

        Builder(int size) {
            this.size = size;
        }

        void add(int variable, int row, int column, double value) {
            if (count == keys.length) {
                keys = Arrays.copyOf(keys, 2 * count);
                values = Arrays.copyOf(values, 2 * count);
            }
            long low = Objects.checkIndex(Math.min(row, column), size);
            long high = Objects.checkIndex(Math.max(row, column), size);
            keys[count] = ((long) variable << (2 * INDEX_BITS)) | (low << INDEX_BITS) | high;
            values[count++] = value;
        }

        Block build() {
            long[] sorted = Arrays.copyOf(keys, count);
            Arrays.sort(sorted);
            double[] sums = new double[count];
            for (int k = 0; k < count; k++) {
                // Equal keys all find the same one of their places.
                sums[Arrays.binarySearch(sorted, keys[k])] += values[k];
            }
            int kept = 0;
            for (int k = 0; k < count; k++) {
                if (sums[k] != 0) {
                    sorted[kept] = sorted[k];
                    sums[kept++] = sums[k];
                }
            }
            int[] variable = new int[kept];
            int[] row = new int[kept];
            int[] column = new int[kept];
            for (int k = 0; k < kept; k++) {
                variable[k] = (int) (sorted[k] >> (2 * INDEX_BITS));
                row[k] = (int) (sorted[k] >> INDEX_BITS) & (MAX_SIZE - 1);
                column[k] = (int) sorted[k] & (MAX_SIZE - 1);
            }
            return new Block(size, variable, row, column, Arrays.copyOf(sums, kept));
        }
    }
}

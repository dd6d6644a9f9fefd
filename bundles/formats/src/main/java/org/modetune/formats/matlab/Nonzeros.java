package org.modetune.formats.matlab;

import java.util.Arrays;

/** A long vector that keeps only its nonzeros, since FE matrices are often saved dense. */
final class Nonzeros {
    /** {@link Pass#NONZEROS} holds a file to this. */
    static final int MAX_COUNT = 100_000_000;

    private long[] positions = new long[2];
    private double[] values = new double[2];
    private int count;

    /** Positions must ascend. */
    void append(long position, double value) {
        if (value == 0) {
            return;
        }
        if (count > 0 && position <= positions[count - 1]) {
            throw Source.damaged("the entries of a sparse matrix are out of order");
        }
        if (count == values.length) {
            positions = Arrays.copyOf(positions, count + count / 2);
            values = Arrays.copyOf(values, positions.length);
        }
        positions[count] = position;
        values[count++] = value;
    }

    double get(long position) {
        int index = Arrays.binarySearch(positions, 0, count, position);
        return index < 0 ? 0 : values[index];
    }

    /** Visits the nonzeros from one position up to, but not including, another. */
    void forEach(long from, long to, Visitor visitor) {
        int found = Arrays.binarySearch(positions, 0, count, from);
        for (int k = found < 0 ? -found - 1 : found; k < count && positions[k] < to; k++) {
            visitor.visit(positions[k], values[k]);
        }
    }

    @FunctionalInterface
    interface Visitor {
        void visit(long position, double value);
    }
}

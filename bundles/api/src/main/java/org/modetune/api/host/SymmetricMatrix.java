package org.modetune.api.host;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;

/** An immutable sparse symmetric matrix of finite numbers. Indices start at 0. */
public final class SymmetricMatrix {
    /** Row and column of each nonzero of the lower triangle, packed so that they sort by column and then row. */
    private final long[] positions;

    private final double[] values;
    private final int size;

    private SymmetricMatrix(int size, long[] positions, double[] values) {
        this.size = size;
        this.positions = positions;
        this.values = values;
    }

    public static Builder builder(int size) {
        return new Builder(size);
    }

    public static SymmetricMatrix zero(int size) {
        return builder(size).build();
    }

    /** Returns the number of rows. */
    public int size() {
        return size;
    }

    /** Returns the number of nonzeros on and below the diagonal. */
    public int entryCount() {
        return values.length;
    }

    public double get(int row, int column) {
        int index = Arrays.binarySearch(positions, position(size, row, column));
        return index < 0 ? 0 : values[index];
    }

    /** Visits the nonzeros on and below the diagonal, column by column. */
    public void forEachEntry(EntryVisitor visitor) {
        for (int k = 0; k < values.length; k++) {
            visitor.visit((int) positions[k], (int) (positions[k] >>> Integer.SIZE), values[k]);
        }
    }

    /** Returns this matrix plus {@code factor} times {@code other}. */
    public SymmetricMatrix plus(double factor, SymmetricMatrix other) {
        return builder(size).add(1, this).add(factor, other).build();
    }

    public SymmetricMatrix times(double factor) {
        return builder(size).add(factor, this).build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SymmetricMatrix matrix
                && size == matrix.size
                && Arrays.equals(positions, matrix.positions)
                && Arrays.equals(values, matrix.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(size, Arrays.hashCode(positions), Arrays.hashCode(values));
    }

    @Override
    public String toString() {
        return size + " x " + size + " symmetric matrix with " + values.length + " entries";
    }

    private static long position(int size, int row, int column) {
        if (Math.min(row, column) < 0 || Math.max(row, column) >= size) {
            throw new InputException("entry (" + row + ", " + column + ") lies outside a matrix of " + size + " rows");
        }
        return ((long) Math.min(row, column) << Integer.SIZE) | Math.max(row, column);
    }

    /** Receives one entry, whose row is at least its column. */
    @FunctionalInterface
    public interface EntryVisitor {
        void visit(int row, int column, double value);
    }

    /** Sums entries into a matrix, as an assembly does. Not thread-safe. */
    public static final class Builder {
        private final int size;
        private long[] positions = new long[16];
        private double[] values = new double[16];
        private int count;

        private Builder(int size) {
            if (size < 0) {
                throw new InputException("a matrix cannot have " + size + " rows");
            }
            this.size = size;
        }

        /** Adds to an entry and to its mirror image: give each pair off the diagonal once, from either triangle. */
        public Builder add(int row, int column, double value) {
            if (count == values.length) {
                positions = Arrays.copyOf(positions, count + count / 2);
                values = Arrays.copyOf(values, positions.length);
            }
            positions[count] = position(size, row, column);
            values[count++] = finite(value);
            return this;
        }

        /** Adds {@code factor} times a whole matrix. */
        public Builder add(double factor, SymmetricMatrix matrix) {
            if (matrix.size != size) {
                throw new InputException("a matrix of " + matrix.size + " rows cannot be added to one of " + size);
            }
            matrix.forEachEntry((row, column, value) -> add(row, column, factor * value));
            return this;
        }

        public SymmetricMatrix build() {
            long[] distinct = Arrays.copyOf(positions, count);
            Arrays.sort(distinct);
            int distinctCount = 0;
            for (long position : distinct) {
                if (distinctCount == 0 || distinct[distinctCount - 1] != position) {
                    distinct[distinctCount++] = position;
                }
            }
            double[] sums = new double[distinctCount];
            for (int k = 0; k < count; k++) {
                sums[Arrays.binarySearch(distinct, 0, distinctCount, positions[k])] += values[k];
            }
            int kept = 0;
            for (int k = 0; k < distinctCount; k++) {
                if (sums[k] != 0) {
                    distinct[kept] = distinct[k];
                    sums[kept++] = finite(sums[k]);
                }
            }
            return new SymmetricMatrix(size, Arrays.copyOf(distinct, kept), Arrays.copyOf(sums, kept));
        }

        private static double finite(double value) {
            if (!Double.isFinite(value)) {
                throw new InputException("a matrix entry is " + value + ", not a finite number");
            }
            return value;
        }
    }
}

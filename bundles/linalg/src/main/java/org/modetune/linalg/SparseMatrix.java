package org.modetune.linalg;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** An immutable sparse matrix, stored by rows. A symmetric one holds both triangles. */
public final class SparseMatrix {
    private final int columnCount;
    private final int[] rowStart;
    private final int[] columns;
    private final double[] values;

    /** Receives one entry. */
    @FunctionalInterface
    public interface EntryVisitor {
        void visit(int row, int column, double value);
    }

    private SparseMatrix(int columnCount, int[] rowStart, int[] columns, double[] values) {
        this.columnCount = columnCount;
        this.rowStart = rowStart;
        this.columns = columns;
        this.values = values;
    }

    /**
     * Sums entries into a matrix. An entry that sums to zero keeps its place in the pattern.
     *
     * @param entries called twice, and must give its visitor the same entries both times
     */
    public static SparseMatrix of(int rowCount, int columnCount, Consumer<EntryVisitor> entries) {
        int[] start = new int[rowCount + 1];
        entries.accept((row, column, value) -> start[row + 1]++);
        for (int row = 0; row < rowCount; row++) {
            start[row + 1] = Math.addExact(start[row + 1], start[row]);
        }
        int[] next = start.clone();
        int[] columns = new int[start[rowCount]];
        double[] values = new double[columns.length];
        entries.accept((row, column, value) -> {
            columns[next[row]] = Objects.checkIndex(column, columnCount);
            values[next[row]++] = value;
        });
        return withoutRepeats(columnCount, start, columns, values);
    }

    private static SparseMatrix withoutRepeats(int columnCount, int[] start, int[] columns, double[] values) {
        int[] place = new int[columnCount];
        Arrays.fill(place, -1);
        int[] rowStart = new int[start.length];
        int kept = 0;
        for (int row = 0; row + 1 < start.length; row++) {
            for (int k = start[row]; k < start[row + 1]; k++) {
                if (place[columns[k]] >= rowStart[row]) {
                    values[place[columns[k]]] += values[k];
                } else {
                    place[columns[k]] = kept;
                    columns[kept] = columns[k];
                    values[kept++] = values[k];
                }
            }
            rowStart[row + 1] = kept;
        }
        return new SparseMatrix(columnCount, rowStart, Arrays.copyOf(columns, kept), Arrays.copyOf(values, kept));
    }

    public int rowCount() {
        return rowStart.length - 1;
    }

    public int columnCount() {
        return columnCount;
    }

    public int entryCount() {
        return values.length;
    }

    /** Returns the columns of a row's entries. */
    public int[] columnsOf(int row) {
        return Arrays.copyOfRange(columns, rowStart[row], rowStart[row + 1]);
    }

    /** Returns the values of a row's entries, in the order of {@link #columnsOf}. */
    public double[] valuesOf(int row) {
        return Arrays.copyOfRange(values, rowStart[row], rowStart[row + 1]);
    }

    public void forEachEntry(EntryVisitor visitor) {
        for (int row = 0; row < rowCount(); row++) {
            for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
                visitor.visit(row, columns[k], values[k]);
            }
        }
    }

    public double[] diagonal() {
        double[] diagonal = new double[rowCount()];
        forEachEntry((row, column, value) -> diagonal[row] += row == column ? value : 0);
        return diagonal;
    }

    public double[] times(double[] x) {
        double[] product = new double[rowCount()];
        timesInRows(x, 0, product.length, product);
        return product;
    }

    /** Puts the rows from {@code from} up to {@code to} of the product with {@code x} into those of {@code product}. */
    public void timesInRows(double[] x, int from, int to, double[] product) {
        for (int row = from; row < to; row++) {
            double sum = 0;
            for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
                sum += values[k] * x[columns[k]];
            }
            product[row] = sum;
        }
    }

    /** Returns the transpose times {@code x}. */
    public double[] transposedTimes(double[] x) {
        double[] product = new double[columnCount];
        forEachEntry((row, column, value) -> product[column] += value * x[row]);
        return product;
    }

    /** Returns the rows that have entries, ascending. */
    public int[] nonzeroRows() {
        return IntStream.range(0, rowCount())
                .filter(row -> rowStart[row] < rowStart[row + 1])
                .toArray();
    }

    /** Returns the product with every entry of both replaced by its magnitude: the size of what cancels in it. */
    public double[] absoluteTimes(double[] x) {
        double[] product = new double[rowCount()];
        forEachEntry((row, column, value) -> product[row] += Math.abs(value * x[column]));
        return product;
    }

    /** Returns this matrix plus {@code factor} times {@code other}, on the union of their patterns. */
    public SparseMatrix plus(double factor, SparseMatrix other) {
        return of(rowCount(), columnCount, sum -> {
            forEachEntry(sum);
            other.forEachEntry((row, column, value) -> sum.visit(row, column, factor * value));
        });
    }
}

package org.modetune.updating.numerics.extended;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.modetune.linalg.SparseMatrix;

/**
 * A sparse quadratic form xᵀAx that is being assembled from enclosed entries. Not thread-safe.
 *
 * <p>Each variable is scaled by a power of two, so that its diagonal entry would be about 1. What is uncertain in an
 * entry is kept as a sum for each row: since 2|ab| ≤ a² + b², lowering the diagonal by those sums pays for all of it.
 */
public final class QuadraticForm {
    /** The factor by which each scaled variable is multiplied to give the caller's. */
    final double[] units;

    /** For each row, the sums of its entries' radii and of their magnitudes. */
    final double[] radii;

    final double[] magnitudes;

    /** The entries on and below the diagonal, as a linked list for each column. */
    private final int[] firstOfColumn;

    private int[] next = new int[16];
    private int[] rows = new int[16];
    private double[] highs = new double[16];
    private double[] lows = new double[16];
    private int count;

    /** Receives one entry of a column. */
    @FunctionalInterface
    interface EntryVisitor {
        void visit(int row, double high, double low);
    }

    /** Begins a form of zero, given roughly how large each variable's diagonal entry is. */
    public QuadraticForm(double[] diagonalSizes) {
        units = Arrays.stream(diagonalSizes)
                .map(size -> size > 0 ? Math.scalb(1.0, -Math.getExponent(size) / 2) : 1)
                .toArray();
        radii = new double[units.length];
        magnitudes = new double[units.length];
        firstOfColumn = new int[units.length];
        Arrays.fill(firstOfColumn, -1);
    }

    public int size() {
        return units.length;
    }

    /** Adds the term 2 · {@code half} · xᵢxⱼ, whether or not i and j differ. */
    public void addProduct(int i, int j, Ball half) {
        addEntry(i, j, i == j ? half.times(2) : half);
    }

    /** Adds the term {@code coefficient} · xᵢ². */
    public void addSquare(int i, Ball coefficient) {
        addEntry(i, i, coefficient);
    }

    /** Adds the term {@code factor} · yᵀXy for a symmetric X, where {@code variable} gives each entry of y its number. */
    public void addSquare(SparseMatrix matrix, IntUnaryOperator variable, Ball factor) {
        matrix.forEachEntry((row, column, value) -> {
            if (row >= column) {
                addEntry(variable.applyAsInt(row), variable.applyAsInt(column), factor.times(value));
            }
        });
    }

    /** Adds the term {@code factor} · (Σ weightₖ · x[variableₖ])², in which no variable occurs twice. */
    public void addSquare(int[] variables, Ball[] weights, Ball factor) {
        for (int k = 0; k < variables.length; k++) {
            Ball scaled = weights[k].times(factor);
            for (int l = 0; l <= k && !scaled.isZero(); l++) {
                addEntry(variables[k], variables[l], scaled.times(weights[l]));
            }
        }
    }

    /** Adds to an entry of the matrix and to its mirror image. */
    public void addEntry(int i, int j, Ball entry) {
        if (entry.isZero()) {
            return;
        }
        if (count == rows.length) {
            int room = Math.addExact(count, count / 2);
            next = Arrays.copyOf(next, room);
            rows = Arrays.copyOf(rows, room);
            highs = Arrays.copyOf(highs, room);
            lows = Arrays.copyOf(lows, room);
        }
        double unit = units[i] * units[j];
        int column = Math.min(i, j);
        next[count] = firstOfColumn[column];
        firstOfColumn[column] = count;
        rows[count] = Math.max(i, j);
        highs[count] = entry.high() * unit;
        lows[count] = entry.low() * unit;
        double radius = entry.radius() * unit + Ball.UNDERFLOW;
        double magnitude = Math.abs(highs[count++]);
        radii[i] += radius;
        magnitudes[i] += magnitude;
        if (i != j) {
            radii[j] += radius;
            magnitudes[j] += magnitude;
        }
    }

    /** Visits the scaled terms on and below a column's diagonal. An entry may come as several. */
    void forEachInColumn(int column, EntryVisitor visitor) {
        for (int k = firstOfColumn[column]; k >= 0; k = next[k]) {
            visitor.visit(rows[k], highs[k], lows[k]);
        }
    }
}

package org.modetune.updating.numerics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.linalg.CholeskyPattern;
import org.modetune.linalg.Compute;
import org.modetune.linalg.SparseCholesky;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;

/**
 * Minimises ‖A · (u, 1)‖ for a sparse A, over unknowns u within bounds.
 *
 * <p>Bounds are found by block principal pivoting (Júdice and Pires, 1994). The normal equations square a condition
 * number that is already large, so their factor only preconditions conjugate gradients on A itself.
 */
public final class SparseLeastSquares {
    private static final int MAX_PIVOTS = 200;
    private static final int MAX_GRADIENT_STEPS = 40;

    /** Exchanges of whole sets that may fail to reduce the infeasibilities before single exchanges take over. */
    private static final int PATIENCE = 10;

    /** The share of the squared residual that may be left to gain: none to speak of in a solution, and little in a derivative. */
    private static final double SOLVED = 1e-26;

    private static final double PROJECTED = 1e-16;

    /** The share of the first squared residual that is its own rounding. */
    private static final double ROUNDING = 1e-32;

    /** A gain below this share that has begun to grow again is noise. So is a pull at an angle with such a cosine. */
    private static final double NOISE = 1e-12;

    /** The first share that is added to the diagonal of the normal equations: a few roundings. */
    private static final double LEAST_DAMPING = 1e-15;

    private final SparseMatrix matrix;
    private final SparseMatrix transposed;
    private final int count;
    private final List<Bounds> bounds;
    private final Compute compute;
    private final SparseCholesky normal;
    private final BitSet held = new BitSet();

    private final double[] solution;

    /** Solves the problem, beginning with the bounds that are active in {@code guess}. */
    public SparseLeastSquares(
            SparseMatrix matrix, CholeskyPattern pattern, List<Bounds> bounds, double[] guess, Compute compute) {
        this.matrix = matrix;
        this.transposed = SparseMatrix.of(
                matrix.columnCount(),
                matrix.rowCount(),
                entries -> matrix.forEachEntry((i, j, value) -> entries.visit(j, i, value)));
        this.count = matrix.columnCount() - 1;
        this.bounds = bounds;
        this.compute = compute;
        normal = new SparseCholesky(pattern, compute);
        solution = guess.clone();
        IntStream.range(0, count)
                .filter(u -> guess[u] == bounds.get(u).lower()
                        || guess[u] == bounds.get(u).upper())
                .forEach(held::set);
        pivot();
    }

    /** Returns the unknowns, and then 1. The caller must not change them. */
    public double[] solution() {
        return solution;
    }

    /** Analyses AᵀA. */
    public static CholeskyPattern pattern(SparseMatrix matrix, Compute compute) {
        int count = matrix.columnCount() - 1;
        List<int[]> rows = IntStream.range(0, matrix.rowCount())
                .mapToObj(row -> Arrays.stream(matrix.columnsOf(row))
                        .filter(u -> u < count)
                        .toArray())
                .toList();
        return CholeskyPattern.ofCliques(count, rows, compute);
    }

    private void pivot() {
        int fewest = Integer.MAX_VALUE;
        int patience = PATIENCE;
        for (int round = 0; round < MAX_PIVOTS; round++) {
            factor();
            double[] residual = matrix.times(solution);
            reduce(residual, solution, SOLVED);
            double[] gradient = transposed.times(residual);
            int[] wrong = IntStream.range(0, count)
                    .filter(u -> held.get(u)
                            ? isPulled(u, gradient[u], residual)
                            : !bounds.get(u).contains(solution[u]))
                    .toArray();
            if (wrong.length == 0) {
                return;
            }
            patience = wrong.length < fewest ? PATIENCE : patience - 1;
            fewest = Math.min(fewest, wrong.length);
            for (int u : patience >= 0 ? wrong : new int[] {wrong[wrong.length - 1]}) {
                held.flip(u);
            }
            IntStream.range(0, count).forEach(u -> solution[u] = bounds.get(u).clamp(solution[u]));
        }
        factor();
    }

    private boolean isPulled(int u, double gradient, double[] residual) {
        boolean inwards = gradient < 0
                ? solution[u] < bounds.get(u).upper()
                : solution[u] > bounds.get(u).lower();
        return inwards && Math.abs(gradient) > NOISE * Vectors.norm(transposed.valuesOf(u)) * Vectors.norm(residual);
    }

    private void factor() {
        for (double damping = LEAST_DAMPING; damping < 1; damping *= 100) {
            normal.clear();
            for (int row = 0; row < matrix.rowCount(); row++) {
                addOuterProduct(matrix.columnsOf(row), matrix.valuesOf(row));
            }
            double[] diagonal = normal.diagonal();
            for (int u = 0; u < count; u++) {
                normal.add(u, u, diagonal[u] > 0 ? damping * diagonal[u] : 1);
            }
            if (normal.factor(compute)) {
                return;
            }
        }
        throw new InputException("the model's numbers overflow: check its units and the measured frequencies");
    }

    private void addOuterProduct(int[] columns, double[] values) {
        int free = 0;
        for (int k = 0; k < columns.length; k++) {
            if (columns[k] < count && !held.get(columns[k])) {
                columns[free] = columns[k];
                values[free] = values[k];
                for (int other = 0; other <= free; other++) {
                    normal.add(columns[free], columns[other], values[free] * values[other]);
                }
                free++;
            }
        }
    }

    /** Returns what is left of a vector after the best combination of the free unknowns' columns is taken from it. */
    public double[] project(double[] vector) {
        double[] rest = vector.clone();
        reduce(rest, new double[count + 1], PROJECTED);
        return rest;
    }

    /** Changes the free unknowns until the residual's square could fall by no more than the share {@code tolerance}. */
    private void reduce(double[] residual, double[] unknowns, double tolerance) {
        double floor = ROUNDING * Vectors.dot(residual, residual);
        double[] direction = new double[count + 1];
        double previous = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MAX_GRADIENT_STEPS; step++) {
            double[] gradient = Arrays.copyOf(transposed.times(residual), count);
            held.stream().forEach(u -> gradient[u] = 0);
            double[] preconditioned = normal.solve(gradient);
            double gain = Vectors.dot(gradient, preconditioned);
            if (!(gain > floor + tolerance * Vectors.dot(residual, residual))
                    || (gain > previous && gain < NOISE * Vectors.dot(residual, residual))) {
                return;
            }
            Vectors.add(Vectors.scale(direction, gain / previous), -1, preconditioned);
            double[] image = matrix.times(direction);
            double length = -Vectors.dot(image, residual) / Vectors.dot(image, image);
            if (!Double.isFinite(length)) {
                return;
            }
            Vectors.add(unknowns, length, direction);
            Vectors.add(residual, length, image);
            previous = gain;
        }
    }
}

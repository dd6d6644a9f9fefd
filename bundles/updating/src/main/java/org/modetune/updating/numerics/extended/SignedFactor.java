package org.modetune.updating.numerics.extended;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;

/**
 * The elimination of a {@link QuadraticForm}'s first variables in extended precision, without pivoting: A = LDLᵀ, where
 * D holds a pivot of either sign for each of those variables, and one dense block for the rest.
 *
 * <p>L is kept in double precision. It is then as good a factor as A has, however much cancelled on the way to it.
 * Immutable, and the same on every machine.
 */
public final class SignedFactor {
    private final double[] units;
    private final Fronts fronts;
    private final double[] pivots;

    /** The column of L for each eliminated variable, on the variables of its front. */
    private final double[][] columns;

    /** The Schur complement on the other variables, the last first. */
    final Triangle rest;

    /** The row sums of |L||D||L|ᵀ over the eliminated variables, to which the rounding errors are proportional. */
    final double[] growth;

    private record Update(Fronts.Front front, Triangle matrix) {}

    /** Factors the scaled form less {@code shifts} on the diagonal of the eliminated variables. */
    SignedFactor(QuadraticForm form, Fronts fronts, double[] shifts, Compute compute) {
        compute.requireRoom(
                fronts.entryCount() + 3 * Math.pow(fronts.largest(), 2),
                "a factor of " + form.size() + " rows in extended precision");
        this.fronts = fronts;
        units = form.units;
        pivots = new double[shifts.length];
        columns = new double[shifts.length][];
        growth = new double[form.size()];
        int[] place = new int[form.size()];
        Map<Integer, List<Update>> updates = new HashMap<>();
        for (Fronts.Front front : fronts.inOrder) {
            Triangle matrix = assemble(form, front, updates, place);
            for (int k = front.keptCount(); k < front.variables.length; k++) {
                matrix.add(k, k, -shifts[front.variables[k]], 0);
            }
            matrix.eliminate(front.keptCount(), compute);
            keepColumns(front, matrix);
            if (front.keptCount() > 0) {
                updates.computeIfAbsent(front.variables[front.keptCount() - 1], parent -> new ArrayList<>())
                        .add(new Update(front, matrix));
            }
        }
        int[] others = IntStream.range(0, form.size() - shifts.length)
                .map(k -> form.size() - 1 - k)
                .toArray();
        rest = assemble(form, new Fronts.Front(others, others.length), updates, place);
        IntStream.range(0, others.length).forEach(rest::normalise);
    }

    /** Eliminates all variables. */
    public static SignedFactor of(QuadraticForm form, Compute compute) {
        return new SignedFactor(form, new Fronts(form, form.size(), compute), new double[form.size()], compute);
    }

    private static Triangle assemble(
            QuadraticForm form, Fronts.Front front, Map<Integer, List<Update>> updates, int[] place) {
        int[] variables = front.variables;
        IntStream.range(0, variables.length).forEach(k -> place[variables[k]] = k);
        Triangle matrix = new Triangle(variables.length);
        for (int k = front.keptCount(); k < variables.length; k++) {
            int column = k;
            form.forEachInColumn(variables[k], (row, high, low) -> matrix.add(column, place[row], high, low));
            for (Update update : Objects.requireNonNullElse(updates.remove(variables[k]), List.<Update>of())) {
                extendAdd(update, place, matrix);
            }
        }
        return matrix;
    }

    private static void extendAdd(Update update, int[] place, Triangle target) {
        int[] places = Arrays.stream(update.front.variables, 0, update.front.keptCount())
                .map(variable -> place[variable])
                .toArray();
        for (int i = 0; i < places.length; i++) {
            double[] high = update.matrix.high[i];
            double[] low = update.matrix.low[i];
            for (int j = 0; j <= i; j++) {
                target.add(places[i], places[j], high[j], low[j]);
            }
        }
    }

    private void keepColumns(Fronts.Front front, Triangle matrix) {
        for (int k = front.keptCount(); k < front.variables.length; k++) {
            double[] row = matrix.high[k];
            double pivot = row[k];
            double weight = 0;
            for (double entry : row) {
                weight += Math.abs(entry / pivot);
            }
            for (int i = 0; i <= k; i++) {
                growth[front.variables[i]] += Math.abs(row[i]) * weight;
                row[i] /= pivot;
            }
            pivots[front.variables[k]] = pivot;
            columns[front.variables[k]] = row;
        }
    }

    /** Returns how many pivots are positive, which is how many positive eigenvalues the eliminated block has. */
    public int positiveCount() {
        return (int) Arrays.stream(pivots).filter(pivot -> pivot > 0).count();
    }

    /** For a positive definite A = GGᵀ, returns G⁻¹b. */
    public double[] forward(double[] b) {
        double[] y = solveLower(b);
        Arrays.setAll(y, i -> y[i] / Math.sqrt(pivots[i]));
        return y;
    }

    /** For a positive definite A = GGᵀ, returns G⁻ᵀy. */
    public double[] backward(double[] y) {
        double[] x = new double[y.length];
        Arrays.setAll(x, i -> y[i] / Math.sqrt(pivots[i]));
        return solveUpper(x);
    }

    /** Solves with the eliminated block. The other variables have no load, and stay zero. */
    public double[] solve(double[] b) {
        double[] y = solveLower(b);
        Arrays.setAll(y, i -> i < pivots.length ? y[i] / pivots[i] : 0);
        return solveUpper(y);
    }

    /** Returns the point that ends in the given variables, and at which the form is stationary in the eliminated ones. */
    public double[] stationaryPoint(double[] others) {
        double[] x = new double[units.length];
        for (int k = 0; k < others.length; k++) {
            x[pivots.length + k] = others[k] / units[pivots.length + k];
        }
        return solveUpper(x);
    }

    private double[] solveLower(double[] b) {
        double[] y = new double[b.length];
        Arrays.setAll(y, i -> b[i] * units[i]);
        for (Fronts.Front front : fronts.inOrder) {
            double[] local = gather(front, y);
            for (int k = local.length - 1; k >= front.keptCount(); k--) {
                double[] column = columns[front.variables[k]];
                double known = local[k];
                for (int i = 0; i < k; i++) {
                    local[i] -= known * column[i];
                }
            }
            for (int k = 0; k < local.length; k++) {
                y[front.variables[k]] = local[k];
            }
        }
        return y;
    }

    private double[] solveUpper(double[] x) {
        for (int f = fronts.inOrder.size() - 1; f >= 0; f--) {
            Fronts.Front front = fronts.inOrder.get(f);
            double[] local = gather(front, x);
            for (int k = front.keptCount(); k < local.length; k++) {
                local[k] -= Vectors.dot(k, columns[front.variables[k]], 0, local, 0);
                x[front.variables[k]] = local[k];
            }
        }
        Arrays.setAll(x, i -> x[i] * units[i]);
        return x;
    }

    private static double[] gather(Fronts.Front front, double[] all) {
        double[] local = new double[front.variables.length];
        for (int k = 0; k < local.length; k++) {
            local[k] = all[front.variables[k]];
        }
        return local;
    }
}

package org.modetune.updating.objective.residual;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;
import org.modetune.updating.numerics.extended.Ball;
import org.modetune.updating.objective.TestMode;

/**
 * All the shapes that reproduce a mode's readings exactly, as T · (u, 1). The unknowns u are the entries at the DOFs
 * that the readings leave free. A sensor that combines DOFs determines the one that it weighs most.
 */
public final class ShapeSpace {
    /** A sensor of which this share is left, after the others are taken out, says nothing new. */
    private static final double REDUNDANT = 1e-9;

    private final int size;

    /** For each DOF that a sensor determines, the weight of each free DOF in it. The number of DOFs stands for 1. */
    private final Map<Integer, Map<Integer, Ball>> determined = new TreeMap<>();

    private final int[] freeDofs;
    private final SparseMatrix basis;

    ShapeSpace(TestMode mode) {
        size = mode.observation().columnCount();
        IntStream.range(0, mode.shape().length).forEach(sensor -> determine(mode, sensor));
        freeDofs = IntStream.range(0, size)
                .filter(dof -> !determined.containsKey(dof))
                .toArray();
        basis = SparseMatrix.of(
                size,
                freeDofs.length + 1,
                entries -> IntStream.range(0, size)
                        .forEach(dof -> row(dof).forEach((u, weight) -> entries.visit(dof, u, weight.high()))));
    }

    /** One step of Gauss-Jordan elimination. */
    private void determine(TestMode mode, int sensor) {
        int[] dofs = mode.observation().columnsOf(sensor);
        double[] weights = mode.observation().valuesOf(sensor);
        Map<Integer, Ball> equation = new TreeMap<>(Map.of(size, Ball.of(-mode.shape()[sensor])));
        for (int k = 0; k < dofs.length; k++) {
            add(equation, Ball.of(weights[k]), formulaFor(dofs[k]));
        }
        int pivot = equation.entrySet().stream()
                .filter(entry -> entry.getKey() != size
                        && Math.abs(entry.getValue().high()) > REDUNDANT * Vectors.maxAbs(weights))
                .max(Comparator.comparingDouble(
                        entry -> Math.abs(entry.getValue().high())))
                .map(Map.Entry::getKey)
                .orElseThrow(
                        () -> new InputException(
                                "sensor \""
                                        + mode.sensors().get(sensor).name()
                                        + "\" reads only what other sensors read, and the objective residual takes each as exact: leave it out"));
        Ball factor =
                Objects.requireNonNull(equation.remove(pivot)).reciprocal().negated();
        equation.replaceAll((dof, weight) -> weight.times(factor));
        for (Map<Integer, Ball> formula : determined.values()) {
            Ball weight = formula.remove(pivot);
            if (weight != null) {
                add(formula, weight, equation);
            }
        }
        determined.put(pivot, equation);
    }

    private Map<Integer, Ball> formulaFor(int dof) {
        return determined.getOrDefault(dof, Map.of(dof, Ball.ONE));
    }

    private static void add(Map<Integer, Ball> target, Ball factor, Map<Integer, Ball> formula) {
        formula.forEach((dof, weight) -> target.merge(dof, factor.times(weight), Ball::plus));
    }

    /** Returns the DOF of each unknown. The caller must not change it. */
    public int[] freeDofs() {
        return freeDofs;
    }

    /** Encloses a row of T, by column. */
    public Map<Integer, Ball> row(int dof) {
        Map<Integer, Ball> row = new TreeMap<>();
        formulaFor(dof)
                .forEach((other, weight) ->
                        row.put(other == size ? freeDofs.length : Arrays.binarySearch(freeDofs, other), weight));
        return row;
    }

    /** Returns T times the unknowns and 1. */
    double[] shape(double[] unknowns) {
        return basis.times(unknowns);
    }

    /** Returns a matrix times T. */
    SparseMatrix restrict(SparseMatrix matrix) {
        return SparseMatrix.of(
                matrix.rowCount(),
                basis.columnCount(),
                entries -> matrix.forEachEntry((row, dof, value) -> {
                    int[] unknowns = basis.columnsOf(dof);
                    double[] weights = basis.valuesOf(dof);
                    for (int k = 0; k < unknowns.length; k++) {
                        entries.visit(row, unknowns[k], value * weights[k]);
                    }
                }));
    }
}

package org.modetune.updating;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;

/**
 * All the shapes that reproduce a mode's readings exactly, as T · (u, 1). The unknowns u are the entries at the DOFs
 * that the readings leave free. A sensor that combines DOFs determines the one that it weighs most.
 */
final class ShapeSpace {
    /** A sensor of which this share is left, after the others are taken out, says nothing new. */
    private static final double REDUNDANT = 1e-9;

    /** T. */
    final SparseMatrix basis;

    /** The DOF of each unknown. */
    final int[] freeDofs;

    ShapeSpace(TestMode mode) {
        int size = mode.observation.columnCount();
        Map<Integer, Map<Integer, Double>> determined = new TreeMap<>();
        for (int s = 0; s < mode.shape.length; s++) {
            determine(mode, s, determined);
        }
        freeDofs = IntStream.range(0, size)
                .filter(dof -> !determined.containsKey(dof))
                .toArray();
        basis = SparseMatrix.of(size, freeDofs.length + 1, entries -> {
            IntStream.range(0, freeDofs.length).forEach(u -> entries.visit(freeDofs[u], u, 1));
            determined.forEach((dof, formula) -> formula.forEach((other, weight) -> entries.visit(
                    dof, other == size ? freeDofs.length : Arrays.binarySearch(freeDofs, other), weight)));
        });
    }

    /** One step of Gauss-Jordan elimination. A formula maps DOFs to weights; the number of DOFs stands for 1. */
    private static void determine(TestMode mode, int sensor, Map<Integer, Map<Integer, Double>> determined) {
        int one = mode.observation.columnCount();
        int[] dofs = mode.observation.columnsOf(sensor);
        double[] weights = mode.observation.valuesOf(sensor);
        Map<Integer, Double> equation = new TreeMap<>(Map.of(one, -mode.shape[sensor]));
        for (int k = 0; k < dofs.length; k++) {
            add(equation, weights[k], determined.getOrDefault(dofs[k], Map.of(dofs[k], 1.0)));
        }
        Map.Entry<Integer, Double> pivot = equation.entrySet().stream()
                .filter(entry ->
                        entry.getKey() != one && Math.abs(entry.getValue()) > REDUNDANT * Vectors.maxAbs(weights))
                .max(Comparator.comparingDouble(entry -> Math.abs(entry.getValue())))
                .map(entry -> Map.entry(entry.getKey(), entry.getValue()))
                .orElseThrow(
                        () -> new InputException(
                                "sensor \"" + mode.sensors.get(sensor).name()
                                        + "\" reads only what other sensors read, and the objective residual takes each as exact: leave it out"));
        equation.remove(pivot.getKey());
        equation.replaceAll((dof, weight) -> -weight / pivot.getValue());
        for (Map<Integer, Double> formula : determined.values()) {
            Double weight = formula.remove(pivot.getKey());
            if (weight != null) {
                add(formula, weight, equation);
            }
        }
        determined.put(pivot.getKey(), equation);
    }

    private static void add(Map<Integer, Double> target, double factor, Map<Integer, Double> formula) {
        formula.forEach((dof, weight) -> target.merge(dof, factor * weight, Double::sum));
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

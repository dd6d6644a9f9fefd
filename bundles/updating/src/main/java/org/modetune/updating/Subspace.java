package org.modetune.updating;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.linalg.Compute;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;

/**
 * A growing set of shapes, orthonormal in the {@link Metric}, and the structure's matrices projected on them.
 *
 * <p>A search works on the small projected model, and adds the full model's residuals to the set until they vanish. So
 * one factorisation, of the nominal stiffness, serves every θ and every mode.
 */
final class Subspace {
    /** A direction of which a smaller share is new is rounding. */
    private static final double NEW_SHARE = 1e-12;

    private static final int SHORT_GAP = 12;

    final Structure structure;
    final Metric metric;
    private final Compute compute;

    /** The mass matrix, and then each parameter's stiffness and mass matrix. */
    private final List<SparseMatrix> matrices = new ArrayList<>();

    /** For each matrix, the starts and ends of the runs of rows that hold its entries. */
    private final List<int[]> supports = new ArrayList<>();

    private final List<double[]> coordinates = new ArrayList<>();
    private final List<double[]> shapes = new ArrayList<>();

    /** For each shape and matrix, its products with the shapes up to itself; none for an empty matrix. */
    private final List<double[][]> products = new ArrayList<>();

    Subspace(Structure structure, Metric metric, Compute compute) {
        this.structure = structure;
        this.metric = metric;
        this.compute = compute;
        matrices.add(structure.mass);
        structure.influences.forEach(
                influence -> Collections.addAll(matrices, influence.stiffness(), influence.mass()));
        matrices.forEach(matrix -> supports.add(runs(matrix.nonzeroRows())));
    }

    private Subspace(Subspace original) {
        structure = original.structure;
        metric = original.metric;
        compute = original.compute;
        matrices.addAll(original.matrices);
        supports.addAll(original.supports);
        coordinates.addAll(original.coordinates);
        shapes.addAll(original.shapes);
        products.addAll(original.products);
    }

    /** Returns the nominal modes, and the static responses to the sensors, through which θ reaches the readings. */
    static Subspace around(Structure structure, Correlation nominal, Compute compute) {
        Subspace subspace = new Subspace(structure, new Metric(structure, nominal, compute), compute);
        subspace.add(subspace.map(nominal.modes, subspace.metric::ofMode));
        List<double[]> forces = TestMode.sensorForces(nominal.test);
        if (forces.size() > structure.influences.size() * nominal.test.size()) {
            // Fewer vectors carry the same derivatives: the responses to each parameter's change in each mode.
            forces = new ArrayList<>();
            for (int i = 0; i < nominal.test.size(); i++) {
                NaturalMode mode = nominal.partnerOf(i);
                for (Structure.Influence influence : structure.influences) {
                    forces.add(influence.force(mode.eigenvalue, mode.shape));
                }
            }
        }
        subspace.add(subspace.map(forces, subspace.metric::ofForce));
        return subspace;
    }

    /** Returns a copy that grows on its own. */
    Subspace fork() {
        return new Subspace(this);
    }

    int size() {
        return shapes.size();
    }

    /** Applies a solve to each item, side by side. */
    <T> List<double[]> map(List<T> items, Function<T, double[]> solve) {
        double[][] results = new double[items.size()][];
        compute.forEach(results.length, 50.0 * structure.size() * results.length, (k, worker) -> {
            compute.checkpoint();
            results[k] = solve.apply(items.get(k));
        });
        return List.of(results);
    }

    /** Adds what is new in the directions, which are given as coordinates and used up, and returns the new shapes. */
    List<double[]> add(List<double[]> directions) {
        int old = size();
        double count = old + directions.size();
        long projected = supports.stream().filter(support -> support.length > 0).count();
        compute.requireRoom(
                2 * count * (structure.size() + projected * count), "a subspace of " + (int) count + " shapes");
        double[] lengths = directions.stream().mapToDouble(Vectors::norm).toArray();
        List<double[]> fresh = new ArrayList<>();
        int k = 0;
        for (double[] direction : map(directions, direction -> Vectors.removeComponents(direction, coordinates))) {
            double before = Vectors.norm(direction);
            double length = Vectors.norm(Vectors.removeComponents(direction, fresh));
            if (length > NEW_SHARE * lengths[k++] && old + fresh.size() < structure.size()) {
                if (length < 0.01 * before) {
                    length = Vectors.norm(Vectors.removeComponents(direction, coordinates));
                }
                fresh.add(Vectors.scale(direction, 1 / length));
            }
        }
        List<double[]> newShapes = map(fresh, metric::toShape);
        List<double[]> all = Stream.concat(shapes.stream(), newShapes.stream()).toList();
        double[][][] rows = new double[fresh.size()][][];
        compute.forEach(rows.length, (double) structure.size() * all.size(), (row, worker) -> {
            compute.checkpoint();
            rows[row] = project(all.subList(0, old + row + 1));
        });
        coordinates.addAll(fresh);
        shapes.addAll(newShapes);
        Collections.addAll(products, rows);
        return newShapes;
    }

    /** Returns each matrix's products of the last shape with all of them. */
    private double[][] project(List<double[]> upTo) {
        double[][] rows = new double[matrices.size()][];
        double[] force = new double[structure.size()];
        for (int m = 0; m < rows.length; m++) {
            int[] support = supports.get(m);
            rows[m] = new double[support.length == 0 ? 0 : upTo.size()];
            for (int r = 0; r < support.length; r += 2) {
                matrices.get(m).timesInRows(upTo.get(upTo.size() - 1), support[r], support[r + 1], force);
                Vectors.addDots(rows[m], upTo, force, support[r], support[r + 1]);
            }
        }
        return rows;
    }

    /** Short gaps are bridged, since long runs are quicker to multiply. */
    private static int[] runs(int[] rows) {
        IntStream.Builder ends = IntStream.builder();
        for (int k = 0; k < rows.length; k++) {
            if (k == 0 || rows[k] - rows[k - 1] > SHORT_GAP) {
                ends.add(rows[k]);
            }
            if (k + 1 == rows.length || rows[k + 1] - rows[k] > SHORT_GAP) {
                ends.add(rows[k] + 1);
            }
        }
        return ends.build().toArray();
    }

    /** Returns the model as projected on the shapes so far. */
    ProjectedModel projected(List<TestMode> test) {
        int n = size();
        List<double[]> dense = new ArrayList<>();
        for (int m = 0; m < matrices.size(); m++) {
            double[] matrix = new double[supports.get(m).length == 0 ? 0 : n * n];
            for (int i = 0; i < n && matrix.length > 0; i++) {
                double[] row = products.get(i)[m];
                for (int j = 0; j <= i; j++) {
                    matrix[i * n + j] = row[j];
                    matrix[j * n + i] = row[j];
                }
            }
            dense.add(matrix);
        }
        return new ProjectedModel(structure, metric, List.copyOf(coordinates), List.copyOf(shapes), dense, test);
    }
}

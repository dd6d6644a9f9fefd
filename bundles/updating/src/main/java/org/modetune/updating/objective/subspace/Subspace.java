package org.modetune.updating.objective.subspace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.Metric;
import org.modetune.updating.model.NaturalMode;
import org.modetune.updating.model.Structure;
import org.modetune.updating.objective.Correlation;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.objective.Reference;
import org.modetune.updating.objective.TestMode;

/**
 * A set of shapes, orthonormal in the nominal {@link Metric}, and the structure's matrices projected on them. Immutable.
 *
 * <p>A search works on the small projected model, and adds the full model's residuals to the set until they vanish. So
 * one factorisation, of the nominal stiffness, serves every θ and every mode.
 */
public final class Subspace {
    /** A direction of which a smaller share is new is rounding. */
    private static final double NEW_SHARE = 1e-12;

    /** A direction that shrinks to this share has its rounding along the older shapes magnified, so it is purged again. */
    private static final double SHRUNK = 0.01;

    private final Projector projector;
    private final List<double[]> coordinates;
    private final List<double[]> shapes;

    /** For each shape and matrix, its products with the shapes up to itself; none for an empty matrix. */
    private final List<double[][]> products;

    private final ProjectedModel projected;

    private Subspace(
            Projector projector, List<double[]> coordinates, List<double[]> shapes, List<double[][]> products) {
        this.projector = projector;
        this.coordinates = coordinates;
        this.shapes = shapes;
        this.products = products;
        projected = new ProjectedModel(
                projector.problem, projector.reference, coordinates, shapes, projector.matrices(products));
    }

    /** Returns the nominal modes, and the static responses to the sensors, through which θ reaches the readings. */
    public static Subspace around(Problem problem, Reference reference, Compute compute) {
        Correlation nominal = reference.pairing();
        Metric metric = reference.metric();
        List<Structure.Influence> influences = problem.structure().influences();
        List<double[]> forces = TestMode.sensorForces(problem.modes());
        if (forces.size() > influences.size() * problem.modes().size()) {
            // Fewer vectors carry the same derivatives: the responses to each parameter's change in each mode.
            forces = new ArrayList<>();
            for (int i = 0; i < problem.modes().size(); i++) {
                NaturalMode mode = nominal.partnerOf(i);
                for (Structure.Influence influence : influences) {
                    forces.add(influence.force(mode.eigenvalue(), mode.shape(), metric.precision()));
                }
            }
        }
        Subspace empty = new Subspace(new Projector(problem, reference), List.of(), List.of(), List.of());
        return empty.with(empty.map(nominal.modes(), metric::ofMode, compute), compute)
                .with(empty.map(forces, metric::ofForce, compute), compute);
    }

    public int size() {
        return shapes.size();
    }

    public ProjectedModel projected() {
        return projected;
    }

    /** Returns this with what is new in the directions, which are given as coordinates and used up. */
    public Subspace with(List<double[]> directions, Compute compute) {
        double count = size() + directions.size();
        compute.requireRoom(
                2 * count * (dofCount() + projector.matrixCount() * count), "a subspace of " + (int) count + " shapes");
        List<double[]> fresh = orthonormalised(directions, compute);
        List<double[]> all = joined(shapes, map(fresh, projector.reference.metric()::toShape, compute));
        double[][][] rows = new double[fresh.size()][][];
        compute.forEach(rows.length, (double) dofCount() * all.size(), (row, worker) -> {
            compute.checkpoint();
            rows[row] = projector.productsOfLast(all.subList(0, size() + row + 1));
        });
        return new Subspace(projector, joined(coordinates, fresh), all, joined(products, Arrays.asList(rows)));
    }

    private List<double[]> orthonormalised(List<double[]> directions, Compute compute) {
        double[] lengths = directions.stream().mapToDouble(Vectors::norm).toArray();
        List<double[]> fresh = new ArrayList<>();
        int k = 0;
        for (double[] direction : map(directions, given -> Vectors.removeComponents(given, coordinates), compute)) {
            compute.checkpoint();
            double before = Vectors.norm(direction);
            double length = Vectors.norm(Vectors.removeComponents(direction, fresh));
            if (length > NEW_SHARE * lengths[k++] && size() + fresh.size() < dofCount()) {
                if (length < SHRUNK * before) {
                    length = Vectors.norm(Vectors.removeComponents(direction, coordinates));
                }
                fresh.add(Vectors.scale(direction, 1 / length));
            }
        }
        return fresh;
    }

    /** Applies a solve to each item, side by side. */
    private <T> List<double[]> map(List<T> items, Function<T, double[]> solve, Compute compute) {
        double[][] results = new double[items.size()][];
        compute.forEach(results.length, 50.0 * dofCount() * results.length, (k, worker) -> {
            compute.checkpoint();
            results[k] = solve.apply(items.get(k));
        });
        return List.of(results);
    }

    private int dofCount() {
        return projector.problem.structure().size();
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}

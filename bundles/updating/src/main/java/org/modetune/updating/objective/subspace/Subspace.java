package org.modetune.updating.objective.subspace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.linalg.bulk.Matrices;
import org.modetune.updating.model.NaturalMode;
import org.modetune.updating.model.Structure;
import org.modetune.updating.objective.Correlation;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.objective.Reference;
import org.modetune.updating.objective.TestMode;

/**
 * A set of shapes, orthonormal in the metric of an {@link Anchor}, and the structure's matrices projected on them. Immutable.
 *
 * <p>A search works on the small projected model, and adds the full model's residuals to the set until they vanish. So
 * one factorisation serves every mode, and every θ that is not far from the anchor.
 */
public final class Subspace {
    /** A direction of which a smaller share is new is rounding. */
    private static final double NEW_SHARE = 1e-12;

    /** A direction that shrinks to this share has its rounding along the older shapes magnified, so it is purged again. */
    private static final double SHRUNK = 0.01;

    private final Projector projector;
    private final Anchor anchor;
    private final List<double[]> coordinates;
    private final List<double[]> shapes;

    /** For each shape and matrix, its products with the shapes up to itself; none for an empty matrix. */
    private final List<double[][]> products;

    /** For each measured mode and shape, the sensors' readings. */
    private final List<List<double[]>> readings;

    private final ProjectedModel projected;

    private Subspace(
            Projector projector,
            Anchor anchor,
            List<double[]> coordinates,
            List<double[]> shapes,
            List<double[][]> products,
            List<List<double[]>> readings) {
        this.projector = projector;
        this.anchor = anchor;
        this.coordinates = coordinates;
        this.shapes = shapes;
        this.products = products;
        this.readings = readings;
        projected = new ProjectedModel(anchor, coordinates, shapes, projector.matrices(products), readings);
    }

    /**
     * Returns the first subspace, on the nominal model's factor.
     *
     * @param fixedMetric whether that factor is part of the objective, and so must serve every θ
     */
    public static Subspace around(Reference reference, boolean fixedMetric, Compute compute) {
        return seeded(
                new Projector(reference.problem().structure()),
                Anchor.nominal(reference, fixedMetric, compute),
                compute);
    }

    /** Holds the nominal modes, and the static responses to the sensors, through which θ reaches the readings. */
    private static Subspace seeded(Projector projector, Anchor anchor, Compute compute) {
        Problem problem = anchor.reference.problem();
        Correlation nominal = anchor.reference.pairing();
        List<Structure.Influence> influences = problem.structure().influences();
        List<double[]> inertia = problem.tests().stream()
                .flatMap(test -> nominal.candidatesFor(test[0]).stream())
                .distinct()
                .map(mode -> problem.structure().mass().times(mode.shape()))
                .toList();
        List<double[]> forces = TestMode.sensorForces(problem.modes());
        if (forces.isEmpty()
                || forces.size() > influences.size() * problem.modes().size()) {
            // Fewer vectors carry the same derivatives: the responses to each parameter's change in each mode.
            forces = new ArrayList<>();
            for (int i = 0; i < problem.modes().size(); i++) {
                NaturalMode mode = nominal.partnerOf(i);
                for (Structure.Influence influence : influences) {
                    forces.add(influence.force(mode.eigenvalue(), mode.shape(), anchor.metric.precision()));
                }
            }
        }
        Subspace empty = new Subspace(
                projector,
                anchor,
                List.of(),
                List.of(),
                List.of(),
                Collections.nCopies(problem.modes().size(), List.of()));
        return empty.withResponsesTo(joined(inertia, forces), compute);
    }

    /** Tells whether the model is so large that each further shape takes a noticeable time. */
    public boolean isCostlyToEnlarge() {
        return anchor.isLarge();
    }

    /** Tells whether no stiffness at θ is far enough from the anchor's to change the modes much. */
    public boolean isNear(double[] theta) {
        return anchor.isNear(theta);
    }

    boolean isFarFrom(double[] theta) {
        return anchor.isFarFrom(theta);
    }

    /** Returns a first subspace on a new factor, if θ is far from this one's anchor and can be factored. */
    Optional<Subspace> refactoredFor(double[] theta, Compute compute) {
        return isFarFrom(theta)
                ? anchor.movedTo(theta, compute).map(moved -> seeded(projector, moved, compute))
                : Optional.empty();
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
        List<double[]> added = anchor.metric.toShapes(fresh, compute);
        List<double[]> all = joined(shapes, added);
        List<double[][]> rows = projector.productsOf(added, all, anchor.metric.precision(), compute);
        List<TestMode> modes = anchor.reference.problem().modes();
        List<List<double[]>> read = IntStream.range(0, modes.size())
                .mapToObj(i -> joined(
                        readings.get(i),
                        added.stream().map(modes.get(i).observation()::times).toList()))
                .toList();
        return new Subspace(projector, anchor, joined(coordinates, fresh), all, joined(products, rows), read);
    }

    /** Returns this with the static responses to some forces. */
    public Subspace withResponsesTo(List<double[]> forces, Compute compute) {
        return with(anchor.metric.ofForces(forces, compute), compute);
    }

    private List<double[]> orthonormalised(List<double[]> directions, Compute compute) {
        double[] lengths = directions.stream().mapToDouble(Vectors::norm).toArray();
        List<double[]> fresh = new ArrayList<>();
        int k = 0;
        for (double[] direction : beside(coordinates, directions, compute)) {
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

    /** Takes their components along an orthonormal basis from some vectors, and returns them. The second pass undoes rounding. */
    static List<double[]> beside(List<double[]> basis, List<double[]> vectors, Compute compute) {
        for (int pass = 0; pass < 2 && !basis.isEmpty() && !vectors.isEmpty(); pass++) {
            List<double[]> along = Matrices.combine(basis, List.of(Matrices.dots(basis, vectors, compute)), compute);
            IntStream.range(0, vectors.size()).forEach(k -> Vectors.add(vectors.get(k), -1, along.get(k)));
        }
        return vectors;
    }

    private int dofCount() {
        return anchor.reference.problem().structure().size();
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}

package org.modetune.host.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.formats.Node;
import org.modetune.linalg.CholeskyPattern;
import org.modetune.linalg.Compute;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.SparseCholesky;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.TooLargeException;
import org.modetune.linalg.Vectors;
import org.modetune.linalg.bulk.Matrices;

/** Finds a motion that strains no member, and is not that of the whole structure as one rigid body. */
final class Mechanism {
    /** This share of the diagonal lets a singular stiffness matrix be factored. */
    private static final double SHIFT = 1e-13;

    private static final int ITERATIONS = 4;

    /** A strain energy below this share of the diagonal's is rounding. */
    private static final double UNSTRAINED = 1e-14;

    /** A motion is not rigid if some node is off the nearest rigid one by this share of the largest displacement. */
    private static final double NOT_RIGID = 0.02;

    /** A rigid motion of which a smaller share is new is no further one. */
    private static final double NEW_SHARE = 1e-9;

    private final Layout layout;

    /** The slots whose motion is known, and that motion. A rotation is multiplied by the model's size. */
    private final int[] slots;

    private final double[] motion;

    private Mechanism(Numbering numbering, double[] shape) {
        layout = numbering.layout();
        double[] all = IntStream.range(0, layout.slotCount())
                .mapToDouble(slot ->
                        numbering.valueAt(slot, shape) * (Direction.ofSlot(slot).isRotation() ? layout.size() : 1))
                .toArray();
        slots = IntStream.range(0, all.length)
                .filter(slot -> !Double.isNaN(all[slot]))
                .toArray();
        motion = Arrays.stream(slots).mapToDouble(slot -> all[slot]).toArray();
    }

    /** Tells whether a model has joints that could make a mechanism. Beams that are rigidly joined cannot. */
    static boolean isPossibleIn(Node model) {
        List<Node> beams = Values.listUnder(model, "beams");
        return !Values.listUnder(model, "bars").isEmpty()
                || beams.stream().anyMatch(beam -> beam.find("ends").isPresent())
                || (!beams.isEmpty() && !Values.listUnder(model, "springs").isEmpty());
    }

    /** Returns a warning that names the DOF that moves most, if there is a mechanism. */
    static Optional<String> warning(Numbering numbering, SymmetricMatrix stiffness, DenseKernels kernels) {
        return unstrainedShape(stiffness, kernels)
                .flatMap(shape -> new Mechanism(numbering, shape).loosest())
                .map(
                        dof ->
                                "the frame is a mechanism: its members can move against each other without being strained,"
                                        + " most of all at " + dof
                                        + ". That motion shows as a mode at 0 Hz, and the other modes are unlikely to"
                                        + " be the structure's. Add the missing brace or support, or hold one of the released ends there");
    }

    /** Inverse iteration from a random shape ends at a mixture of all the motions that take no energy. */
    private static Optional<double[]> unstrainedShape(SymmetricMatrix matrix, DenseKernels kernels) {
        SparseMatrix stiffness = Matrices.symmetric(matrix.size(), triangle -> matrix.forEachEntry(triangle::visit));
        double[] diagonal = stiffness.diagonal();
        try (Compute compute = Compute.on(kernels, Runtime.getRuntime().availableProcessors())) {
            SparseCholesky factor = new SparseCholesky(CholeskyPattern.of(stiffness, compute), compute);
            factor.add(1, stiffness);
            IntStream.range(0, diagonal.length)
                    .forEach(i -> factor.add(i, i, diagonal[i] > 0 ? SHIFT * diagonal[i] : 1));
            if (!factor.factor(compute)) {
                return Optional.empty();
            }
            double[] shape =
                    new SplittableRandom(1).doubles(diagonal.length, -1, 1).toArray();
            for (int round = 0; round < ITERATIONS; round++) {
                shape = Vectors.scale(factor.solve(times(diagonal, shape)), SHIFT);
            }
            return Optional.of(shape)
                    .filter(last -> Vectors.dot(last, stiffness.times(last))
                            < UNSTRAINED * Vectors.dot(last, times(diagonal, last)));
        } catch (TooLargeException tooLarge) {
            // The modal analysis meets the same limit, and names it.
            return Optional.empty();
        }
    }

    private static double[] times(double[] diagonal, double[] shape) {
        return IntStream.range(0, shape.length)
                .mapToDouble(i -> diagonal[i] * shape[i])
                .toArray();
    }

    private Optional<String> loosest() {
        List<double[]> rigid = new ArrayList<>();
        for (Direction direction : Direction.values()) {
            double[] field = Arrays.stream(slots)
                    .mapToDouble(slot -> rigidMotion(direction, slot))
                    .toArray();
            double whole = Vectors.norm(field);
            double own = Vectors.norm(Vectors.removeComponents(field, rigid));
            if (own > NEW_SHARE * whole) {
                rigid.add(Vectors.scale(field, 1 / own));
            }
        }
        double[] beside = Vectors.removeComponents(motion.clone(), rigid);
        if (!(Vectors.maxAbs(beside) > NOT_RIGID * Vectors.maxAbs(motion))) {
            return Optional.empty();
        }
        // A node's translation is easier to picture than its rotation.
        return IntStream.range(0, slots.length)
                .filter(k -> Math.abs(motion[k]) > NOT_RIGID * NOT_RIGID * Vectors.maxAbs(motion))
                .boxed()
                .max(Comparator.comparing(
                                (Integer k) -> !Direction.ofSlot(slots[k]).isRotation())
                        .thenComparingDouble(k -> Math.abs(motion[k])))
                .map(k -> {
                    String label = layout.label(slots[k]).label();
                    return "node " + label.substring(0, label.lastIndexOf('.')) + " in "
                            + Direction.ofSlot(slots[k]).word();
                });
    }

    /** Returns how a slot moves when the whole structure moves along an axis, or turns about it. */
    private double rigidMotion(Direction whole, int slot) {
        Direction own = Direction.ofSlot(slot);
        if (!whole.isRotation() || own.isRotation()) {
            return whole == own ? 1 : 0;
        }
        Point arm = layout.position(slot / Direction.COUNT).minus(layout.position(0));
        return Point.along(whole.axis()).cross(arm).get(own.axis()) / layout.size();
    }
}

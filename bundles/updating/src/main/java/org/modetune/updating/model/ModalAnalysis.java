package org.modetune.updating.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.linalg.Compute;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.Eigenpairs;
import org.modetune.linalg.SparseCholesky;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;
import org.modetune.updating.numerics.DenseModes;

/** The natural modes of a structure at given parameter values. Thread-safe; it remembers the modes that it has found. */
public final class ModalAnalysis {
    /** What to look for in a model whose matrices are not positive semidefinite. */
    static final String LIKELY_CAUSES =
            "In a deck, look for elements with reduced integration that can hourglass, such as a single row of S8R or"
                    + " C3D20R: use S8 or C3D20, or more elements across. Other causes are a negative modulus, spring or density, and a preload that buckles the structure";

    public static final int MAX_MODES = 500;

    /** The share of its nominal stiffness that a DOF without mass keeps when a parameter of −1 takes away its elements. */
    private static final double LAST_STIFFNESS = 1e-13;

    /** A parameter this near −1 leaves no more of its elements than rounding does. */
    private static final double VANISHED = 1e-9;

    /** Enough for the counts that {@link #upTo} tries for tests of a few sizes. */
    private static final int REMEMBERED = 8;

    private final Structure structure;
    private final double[] changes;
    private final Memo<Integer, List<NaturalMode>> found = new Memo<>(REMEMBERED);

    /** Takes the {@linkplain Structure changes} of the first influence matrices. The others keep their nominal values. */
    public ModalAnalysis(Structure structure, double[] changes) {
        this.structure = structure;
        this.changes = changes;
    }

    /** Returns so many modes, ascending, or as many as the model has. */
    public List<NaturalMode> lowest(int count, Compute compute) {
        return found.get(count, compute, () -> {
            List<NaturalMode> modes = inDoublePrecision(count, compute);
            double cancellation = modes.stream()
                    .mapToDouble(mode -> structure.grossEnergy(mode.shape()) / Math.abs(mode.eigenvalue()))
                    .max()
                    .orElse(0);
            return hasVanishingParts() || Precision.of(structure, cancellation, compute) == Precision.DOUBLE
                    ? modes
                    : ModeRefinement.of(structure, changes, modes, compute);
        });
    }

    private List<NaturalMode> inDoublePrecision(int count, Compute compute) {
        try {
            SparseCholesky factor = new SparseCholesky(structure.pattern(compute), compute);
            Eigenpairs pairs = Eigenpairs.lowest(stiffness(), structure.massAt(changes), count, factor, compute);
            return IntStream.range(0, pairs.count())
                    .mapToObj(k -> new NaturalMode(pairs.value(k), pairs.vector(k)))
                    .toList();
        } catch (ArithmeticException singular) {
            throw new InputException(
                    "the modes cannot be computed: the stiffness or mass matrix is not positive semidefinite, "
                            + "or a part without mass can move freely. " + LIKELY_CAUSES,
                    singular);
        }
    }

    private boolean hasVanishingParts() {
        return Arrays.stream(changes).anyMatch(change -> change < -1 + VANISHED);
    }

    private SparseMatrix stiffness() {
        SparseMatrix updated = structure.stiffnessAt(changes);
        if (!hasVanishingParts()) {
            return updated;
        }
        double[] nominal = structure.stiffness().diagonal();
        double[] left = updated.diagonal();
        double[] nominalMass = structure.mass().diagonal();
        double[] mass = structure.massAt(changes).diagonal();
        return updated.plus(
                LAST_STIFFNESS,
                SparseMatrix.of(
                        nominal.length,
                        nominal.length,
                        entries -> IntStream.range(0, nominal.length)
                                .forEach(i -> entries.visit(
                                        i, i, mass[i] > VANISHED * nominalMass[i] ? left[i] : nominal[i]))));
    }

    /** Returns at least {@code fewest} modes, and all up to a frequency, as far as the model has them and the limit allows. */
    public List<NaturalMode> upTo(double frequencyHz, int fewest, Compute compute) {
        for (int count = fewest; ; count = Math.min(MAX_MODES, 2 * count)) {
            List<NaturalMode> modes = lowest(count, compute);
            if (modes.size() < count
                    || count >= MAX_MODES
                    || modes.get(count - 1).frequencyHz() >= frequencyHz) {
                return modes;
            }
        }
    }

    /**
     * Returns a quick estimate of the modes, by the Rayleigh-Ritz method on some shapes near them.
     *
     * @param shift about the lowest eigenvalue of an elastic mode
     */
    public List<NaturalMode> estimate(List<double[]> shapes, double shift, DenseKernels kernels) {
        DenseModes modes = new DenseModes(
                shapes.size(),
                projected(stiffness(), shapes),
                projected(structure.massAt(changes), shapes),
                shift,
                kernels);
        return IntStream.range(0, modes.count())
                .mapToObj(k -> new NaturalMode(
                        modes.eigenvalue(k),
                        Vectors.scale(Vectors.combine(shapes, modes.vector(k)), 1 / Math.sqrt(modes.modalMass(k)))))
                .toList();
    }

    private static double[] projected(SparseMatrix matrix, List<double[]> basis) {
        return basis.stream()
                .flatMapToDouble(shape -> Arrays.stream(Vectors.dots(basis, matrix.times(shape))))
                .toArray();
    }
}

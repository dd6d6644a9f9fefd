package org.modetune.updating;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.InputException;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Eigenpairs;
import org.modetune.linalg.SparseCholesky;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;

/** The natural modes of a structure at given parameter values. */
final class ModalAnalysis {
    static final int MAX_MODES = 500;

    /** Modes up to this multiple of the highest measured frequency are candidates for pairing. */
    private static final double FREQUENCY_REACH = 1.3;

    /** The share of its nominal stiffness that a DOF keeps when a parameter of −1 takes away all its elements. */
    private static final double LAST_STIFFNESS = 1e-13;

    private final Structure structure;
    private final SparseMatrix stiffness;
    private final SparseMatrix mass;
    private final Compute compute;

    ModalAnalysis(Structure structure, double[] theta, Compute compute) {
        SparseMatrix updated = structure.stiffnessAt(theta);
        double[] nominal = structure.stiffness.diagonal();
        boolean vanishing = Arrays.stream(theta).anyMatch(change -> change < -1 + 1e-9);
        stiffness = !vanishing
                ? updated
                : updated.plus(
                        LAST_STIFFNESS,
                        SparseMatrix.of(
                                nominal.length,
                                nominal.length,
                                entries -> IntStream.range(0, nominal.length)
                                        .forEach(i -> entries.visit(i, i, nominal[i]))));
        mass = structure.massAt(theta);
        this.structure = structure;
        this.compute = compute;
    }

    /** Returns the frequency for an eigenvalue. That of a rigid-body mode may be just below 0, and gives 0. */
    static double hertz(double eigenvalue) {
        return Math.sqrt(Math.max(0, eigenvalue)) / (2 * Math.PI);
    }

    Eigenpairs lowest(int count) {
        try {
            return Eigenpairs.lowest(
                    stiffness, mass, count, new SparseCholesky(structure.pattern(compute), compute), compute);
        } catch (ArithmeticException singular) {
            throw new InputException(
                    "the modes cannot be computed: the stiffness or mass matrix is not positive semidefinite, "
                            + "or a part without mass can move freely",
                    singular);
        }
    }

    Correlation correlate(List<TestMode> test) {
        double reach = FREQUENCY_REACH
                * test.stream().mapToDouble(mode -> mode.frequencyHz).max().orElse(0);
        return new Correlation(test, upTo(reach, test.size() + 4 + test.size() / 2));
    }

    /** Returns at least {@code fewest} modes, and all up to a frequency, as far as the model has them and the limit allows. */
    List<NaturalMode> upTo(double frequencyHz, int fewest) {
        for (int count = fewest; ; count = Math.min(MAX_MODES, 2 * count)) {
            Eigenpairs modes = lowest(count);
            if (modes.count() < count || count >= MAX_MODES || hertz(modes.value(count - 1)) >= frequencyHz) {
                return NaturalMode.all(modes);
            }
        }
    }

    /** Returns a quick estimate, by the Rayleigh-Ritz method on the nominal modes and some shapes near the new ones. */
    Correlation estimate(Correlation nominal, List<double[]> shapes) {
        double shift = nominal.test.get(0).eigenvalue;
        List<double[]> basis = Stream.concat(nominal.modes.stream().map(mode -> mode.shape), shapes.stream())
                .toList();
        DenseModes modes = new DenseModes(
                basis.size(), projected(stiffness, basis), projected(mass, basis), shift, compute.kernels());
        return new Correlation(
                nominal.test,
                IntStream.range(0, modes.count())
                        .mapToObj(k -> new NaturalMode(
                                modes.eigenvalue(k),
                                Vectors.scale(
                                        Vectors.combine(basis, modes.vector(k)), 1 / Math.sqrt(modes.modalMass(k)))))
                        .toList());
    }

    private static double[] projected(SparseMatrix matrix, List<double[]> basis) {
        return basis.stream()
                .flatMapToDouble(shape -> Arrays.stream(Vectors.dots(basis, matrix.times(shape))))
                .toArray();
    }
}

package org.modetune.host.calculix.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.host.calculix.edit.MatrixDeck;
import org.modetune.host.calculix.program.Ccx;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.TooLargeException;

/**
 * Holds a deck's stored matrices to the lowest frequencies that ccx itself finds, at the least cost. Not thread-safe.
 */
public final class FrequencyCheck {
    /** Beyond the six rigid-body modes of a free structure. */
    private static final int MODES = 10;

    /** ccx's eigensolver fails unless the model has several times as many DOFs as modes. */
    private static final int DOFS_A_MODE = 6;

    /** Above this difference from ccx's frequencies, further runs are worth their time. */
    private static final double CLOSE_ENOUGH = 3e-4;

    private final MatrixDeck deck;
    private final SymmetricMatrix mass;
    private final Rounding rounding;
    private final Ccx ccx;
    private final DenseKernels kernels;
    private final String text;

    /** The modes of the matrix that is being checked, once they have been needed. */
    private @Nullable Spectrum spectrum;

    /** A stiffness matrix, and how well it stands for the deck. */
    public record Checked(SymmetricMatrix stiffness, Agreement agreement) {}

    public FrequencyCheck(MatrixDeck deck, SymmetricMatrix mass, Rounding rounding, Ccx ccx, DenseKernels kernels) {
        this.deck = deck;
        this.rounding = rounding;
        this.mass = mass;
        this.ccx = ccx;
        this.kernels = kernels;
        text = deck.frequencyText(Math.min(MODES, mostModes(mass)));
    }

    /** Returns how many modes ccx can find for a model. */
    public static int mostModes(SymmetricMatrix mass) {
        return (int) Arrays.stream(Rounding.scales(mass))
                        .filter(scale -> scale > 0)
                        .count()
                / DOFS_A_MODE;
    }

    /**
     * Checks a stiffness matrix.
     *
     * @param onlyRounding whether rounding is all by which it can differ from ccx's own, so that a bound on that is
     *     enough
     * @param better makes one with less rounding
     */
    public Checked of(SymmetricMatrix stiffness, boolean onlyRounding, Supplier<SymmetricMatrix> better) {
        List<Spectrum.Mode> ours;
        List<Double> theirs;
        spectrum = null;
        try {
            if (mostModes(mass) == 0 || (onlyRounding && isBounded(stiffness))) {
                return new Checked(stiffness, Agreement.FULL);
            }
            ours = modes("modes", () -> spectrumOf(stiffness));
            theirs = ccx.eigenvalues(text);
        } catch (InputException | ArithmeticException | TooLargeException e) {
            return unchecked(stiffness, e);
        }
        Agreement agreement = Agreement.of(ours, theirs);
        if (agreement.difference() <= CLOSE_ENOUGH) {
            return new Checked(stiffness, agreement);
        }
        SymmetricMatrix improved = better.get();
        try {
            return new Checked(
                    improved,
                    Agreement.of(modes("better modes", () -> Spectrum.lowest(improved, mass, MODES, kernels)), theirs));
        } catch (ArithmeticException | TooLargeException e) {
            return unchecked(improved, e);
        }
    }

    private static Checked unchecked(SymmetricMatrix stiffness, RuntimeException reason) {
        return new Checked(stiffness, Agreement.unknown(String.valueOf(reason.getMessage())));
    }

    private boolean isBounded(SymmetricMatrix stiffness) {
        Supplier<List<Double>> verdict = () -> {
            boolean holds =
                    (!deck.steps().allSupports().isEmpty() && RoundingBound.holdsForAllModes(stiffness, kernels))
                            || RoundingBound.holdsFor(spectrumOf(stiffness), energyError(stiffness));
            return List.of(holds ? 1.0 : 0.0);
        };
        return ccx.derived("rounding bound", text, verdict).get(0) > 0;
    }

    /** A spring to the ground may be as soft as the rounding, so a deck with any other element gets no such bound. */
    private ToDoubleFunction<double[]> energyError(SymmetricMatrix stiffness) {
        boolean isSolid = deck.model().mesh().elements().stream()
                .map(element -> element.type().name())
                .allMatch(type -> type.startsWith("C3D") || type.equals("MASS"));
        return shape -> isSolid ? rounding.energyError(stiffness, shape) : Double.POSITIVE_INFINITY;
    }

    private Spectrum spectrumOf(SymmetricMatrix stiffness) {
        if (spectrum == null) {
            spectrum = Spectrum.lowest(stiffness, mass, MODES, kernels);
        }
        return spectrum;
    }

    private List<Spectrum.Mode> modes(String kind, Supplier<Spectrum> lowest) {
        Supplier<List<Double>> solve = () -> lowest.get().modes().stream()
                .flatMap(mode -> Stream.of(mode.eigenvalue(), mode.resolution()))
                .toList();
        List<Double> pairs = ccx.derived(kind, text, solve);
        return IntStream.range(0, pairs.size() / 2)
                .mapToObj(mode -> new Spectrum.Mode(pairs.get(2 * mode), pairs.get(2 * mode + 1)))
                .toList();
    }
}

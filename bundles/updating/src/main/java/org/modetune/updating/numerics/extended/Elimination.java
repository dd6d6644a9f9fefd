package org.modetune.updating.numerics.extended;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modetune.linalg.Compute;

/**
 * A factorisation that is proved to lie below a {@link QuadraticForm}: A ⪰ LDLᵀ in exact arithmetic, for every matrix A
 * that the form's entries enclose.
 *
 * <p>The diagonal is lowered before it is factored. Afterwards the rounding errors are bounded from the factor itself,
 * and must be smaller than what was taken off. The method is that of Rump (2006), in extended precision and with pivots
 * of both signs.
 *
 * <p>So A's eliminated block has at least {@link #positiveCount} positive eigenvalues. Split its variables into z, as
 * many as that count, and p. Then for every z and every x of the other variables, the supremum of the form over p is at
 * least xᵀHx, with H from {@link #rest}.
 */
public final class Elimination {
    /** How much larger than the matrix its factor is first assumed to be. Little is lost by assuming too much. */
    private static final double FIRST_GROWTH = 1e6;

    private static final int ATTEMPTS = 3;

    /** Pays for the rounding of the sums that make up a margin. */
    private static final double SAFETY = 2;

    private final QuadraticForm form;
    private final SignedFactor factor;
    private final double[] errors;

    private Elimination(QuadraticForm form, SignedFactor factor, double[] errors) {
        this.form = form;
        this.factor = factor;
        this.errors = errors;
    }

    /** Eliminates the first {@code count} variables, unless the rounding errors cannot be bounded. */
    public static Optional<Elimination> of(QuadraticForm form, int count, Compute compute) {
        Fronts fronts = new Fronts(form, count, compute);
        // An entry is the sum of the form's terms, a shift, a product for each pivot and a share from each front.
        double errorFactor = Triangle.errorFactor(fronts.mostTerms + 1 + 2 * count);
        double[] shifts = new double[count];
        Arrays.setAll(
                shifts, i -> 2 * SAFETY * (form.radii[i] + errorFactor * FIRST_GROWTH * (1 + form.magnitudes[i])));
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            SignedFactor factor = new SignedFactor(form, fronts, shifts, compute);
            double[] errors = new double[form.size()];
            Arrays.setAll(errors, i -> {
                double summed = form.magnitudes[i] + factor.growth[i] + (i < count ? shifts[i] : 0);
                return SAFETY * (form.radii[i] + errorFactor * summed + Ball.UNDERFLOW);
            });
            if (!Arrays.stream(errors).allMatch(Double::isFinite)) {
                break;
            }
            if (IntStream.range(0, count).allMatch(i -> errors[i] <= shifts[i])) {
                return Optional.of(new Elimination(form, factor, errors));
            }
            Arrays.setAll(shifts, i -> Math.max(shifts[i], 100 * errors[i]));
        }
        return Optional.empty();
    }

    public int positiveCount() {
        return factor.positiveCount();
    }

    /** Returns the factor, to solve with. Its solutions are estimates, and no part of a proof. */
    public SignedFactor factor() {
        return factor;
    }

    /**
     * Returns H, row after row. It stays below the form even if each entry is then changed by as many roundings as are
     * given here.
     */
    public double[] rest(int roundings) {
        int size = factor.rest.high.length;
        int first = form.size() - size;
        double[] rest = new double[size * size];
        for (int i = 0; i < size; i++) {
            double magnitude = 0;
            for (int j = 0; j < size; j++) {
                rest[i * size + j] = factor.rest.high[size - 1 - Math.min(i, j)][size - 1 - Math.max(i, j)];
                magnitude += Math.abs(rest[i * size + j]);
            }
            // One more rounding dropped the low words, and one more makes this difference.
            double margin =
                    errors[first + i] + SAFETY * (roundings + 2) * Ball.ROUNDOFF * (magnitude + errors[first + i]);
            rest[i * size + i] -= margin;
        }
        Arrays.setAll(rest, e -> rest[e] / form.units[first + e / size] / form.units[first + e % size]);
        return rest;
    }
}

package org.modetune.sos;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.api.solver.Monomial;
import org.modetune.api.solver.Polynomial;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.linalg.Vectors;

/**
 * A problem in the variables d of x = centre + scale · d, with its objective expanded.
 *
 * <p>Centred on the best point, the objective's constant term is its value there, and not the small difference of large
 * coefficients.
 */
final class ShiftedProblem {
    /**
     * The objective's unit is its value, unless that is smaller than this beside its coefficients. The SDP's costs would
     * otherwise span more digits than its solver can keep.
     */
    private static final double SMALLEST_UNIT = 1e-11;

    final PolynomialProblem original;
    final double[] centre;
    final double[] scale;
    final Polynomial objective;

    /** The size of the objective against which the SDP's gap is measured. */
    final double unit;

    /** The objective at the best point beside its largest coefficient, or 1 if there is no such point. */
    final double depth;

    ShiftedProblem(PolynomialProblem original, Optional<double[]> best) {
        this.original = original;
        List<Bounds> bounds = original.bounds();
        centre = best.orElseGet(
                () -> bounds.stream().mapToDouble(ShiftedProblem::middle).toArray());
        scale = new double[centre.length];
        Arrays.setAll(
                scale,
                k -> Math.min(bounds.get(k).upper() / 2 - bounds.get(k).lower() / 2, Math.max(1, Math.abs(centre[k]))));

        Polynomial.Builder sum = Polynomial.builder();
        addShifted(original.rest(), sum);
        original.residualGroups()
                .forEach(group -> addSquares(group.stream().map(this::shifted).toList(), sum));
        objective = sum.build();
        double largest = Math.max(largestCoefficient(objective), Double.MIN_NORMAL);
        depth = best.isEmpty() ? 1 : Math.abs(original.objectiveAt(centre)) / largest;
        unit = Math.max(depth, SMALLEST_UNIT) * largest;
    }

    private static double middle(Bounds bounds) {
        return bounds.clamp(bounds.isFinite() ? bounds.lower() / 2 + bounds.upper() / 2 : 0);
    }

    static double largestCoefficient(Polynomial polynomial) {
        return IntStream.range(0, polynomial.termCount())
                .mapToDouble(term -> Math.abs(polynomial.coefficient(term)))
                .max()
                .orElse(0);
    }

    Polynomial shifted(Polynomial polynomial) {
        Polynomial.Builder sum = Polynomial.builder();
        addShifted(polynomial, sum);
        return sum.build();
    }

    private void addShifted(Polynomial polynomial, Polynomial.Builder sum) {
        for (int term = 0; term < polynomial.termCount(); term++) {
            expand(polynomial.monomial(term), 0, polynomial.coefficient(term), Monomial.ONE, sum);
        }
    }

    /** Multiplies out the monomial's factors from {@code next} on. */
    private void expand(Monomial monomial, int next, double coefficient, Monomial soFar, Polynomial.Builder sum) {
        if (next == monomial.degree()) {
            sum.add(coefficient, soFar);
        } else if (coefficient != 0) {
            int k = monomial.factor(next);
            expand(monomial, next + 1, coefficient * centre[k], soFar, sum);
            expand(monomial, next + 1, coefficient * scale[k], soFar.times(Monomial.of(k)), sum);
        }
    }

    private static void addSquares(List<Polynomial> residuals, Polynomial.Builder sum) {
        Map<Monomial, double[]> columns = new LinkedHashMap<>();
        for (int r = 0; r < residuals.size(); r++) {
            Polynomial residual = residuals.get(r);
            for (int term = 0; term < residual.termCount(); term++) {
                columns.computeIfAbsent(residual.monomial(term), key -> new double[residuals.size()])[r] =
                        residual.coefficient(term);
            }
        }
        List<Map.Entry<Monomial, double[]>> list = List.copyOf(columns.entrySet());
        for (int i = 0; i < list.size(); i++) {
            for (int j = 0; j <= i; j++) {
                double product = Vectors.dot(list.get(i).getValue(), list.get(j).getValue());
                if (product != 0) {
                    sum.add(
                            i == j ? product : 2 * product,
                            list.get(i).getKey().times(list.get(j).getKey()));
                }
            }
        }
    }

    /** Returns the polynomial that is not negative within a variable's bounds, of which at least one is finite. */
    Polynomial withinBounds(int k) {
        double lower = (original.bounds().get(k).lower() - centre[k]) / scale[k];
        double upper = (original.bounds().get(k).upper() - centre[k]) / scale[k];
        Polynomial.Builder product = Polynomial.builder();
        if (Double.isInfinite(upper)) {
            return product.add(-lower).add(1, k).build();
        }
        if (Double.isInfinite(lower)) {
            return product.add(upper).add(-1, k).build();
        }
        return product.add(-lower * upper).add(lower + upper, k).add(-1, k, k).build();
    }

    /** Returns the feasible x that is nearest to the one for d. */
    double[] unshifted(double[] shifted) {
        double[] point = new double[centre.length];
        Arrays.setAll(point, k -> original.bounds().get(k).clamp(centre[k] + scale[k] * shifted[k]));
        return point;
    }
}

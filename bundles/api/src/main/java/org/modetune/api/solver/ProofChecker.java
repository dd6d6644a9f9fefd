package org.modetune.api.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;

/**
 * Works out the lower bound that a proof implies, in interval arithmetic.
 *
 * <p>The terms sᵢgᵢ of a proof are not negative on the feasible set, so the objective f is at least the remainder
 * f − Σ sᵢgᵢ there. For a good proof the remainder is a constant, small positive multiples of squares, and rounding.
 * Each other term of it is charged to those squares, which leaves one parabola for each variable to minimise.
 */
final class ProofChecker {
    private final Proof proof;
    private final PolynomialProblem problem;

    /** Encloses the range of each shifted variable. */
    private final Interval[] range;

    private ProofChecker(Proof proof, PolynomialProblem problem) {
        this.proof = proof;
        this.problem = problem;
        range = new Interval[problem.bounds().size()];
        Arrays.setAll(range, k -> {
            Bounds bounds = problem.bounds().get(k);
            Interval offset = new Interval(bounds.lower(), bounds.upper())
                    .plus(Interval.of(-proof.centre().get(k)));
            return proof.scale().get(k) == 0
                    ? Interval.ZERO
                    : offset.dividedBy(proof.scale().get(k));
        });
    }

    static double lowerBound(Proof proof, PolynomialProblem problem) {
        double evident = problem.rest().termCount() == 0 ? 0 : Double.NEGATIVE_INFINITY;
        if (!fits(proof, problem)) {
            return evident;
        }
        ProofChecker checker = new ProofChecker(proof, problem);
        double bound = checker.lowest(checker.remainder());
        return bound > evident ? bound : evident;
    }

    /** Tells whether the shift reaches every feasible point, and the terms name only what the problem has. */
    private static boolean fits(Proof proof, PolynomialProblem problem) {
        int count = problem.bounds().size();
        IntPredicate reaches = k -> {
            double centre = proof.centre().get(k);
            double scale = proof.scale().get(k);
            Bounds bounds = problem.bounds().get(k);
            return Double.isFinite(centre + scale)
                    && (scale > 0 || (scale == 0 && bounds.lower() == centre && bounds.upper() == centre));
        };
        Predicate<Proof.Term> exists = term -> term.index() >= 0
                && switch (term.multiplier()) {
                    case ONE -> true;
                    case BOUNDS -> term.index() < count;
                    case CONSTRAINT -> term.index() < problem.constraints().size();
                }
                && term.basis().stream().allMatch(m -> m.degree() == 0 || m.factor(m.degree() - 1) < count)
                && term.roots().stream()
                        .allMatch(root -> Arrays.stream(root.toArray()).allMatch(Double::isFinite));
        return proof.centre().size() == count
                && IntStream.range(0, count).allMatch(reaches)
                && proof.terms().stream().allMatch(exists);
    }

    private IntervalPolynomial remainder() {
        IntervalPolynomial remainder = shifted(problem.rest());
        for (List<Polynomial> group : problem.residualGroups()) {
            remainder.add(IntervalPolynomial.sumOfSquares(
                    group.stream().map(this::shifted).toList()));
        }
        for (Proof.Term term : proof.terms()) {
            List<IntervalPolynomial> roots = new ArrayList<>();
            for (Vector coefficients : term.roots()) {
                IntervalPolynomial root = new IntervalPolynomial();
                for (int k = 0; k < coefficients.size(); k++) {
                    root.add(term.basis().get(k), Interval.of(coefficients.get(k)));
                }
                roots.add(root);
            }
            IntervalPolynomial product = IntervalPolynomial.sumOfSquares(roots).times(multiplier(term));
            product.terms.forEach((monomial, coefficient) -> remainder.add(monomial, coefficient.negated()));
        }
        return remainder;
    }

    private IntervalPolynomial shifted(Polynomial polynomial) {
        IntervalPolynomial sum = new IntervalPolynomial();
        for (int term = 0; term < polynomial.termCount(); term++) {
            IntervalPolynomial product =
                    new IntervalPolynomial().add(Monomial.ONE, Interval.of(polynomial.coefficient(term)));
            Monomial monomial = polynomial.monomial(term);
            for (int f = 0; f < monomial.degree(); f++) {
                int k = monomial.factor(f);
                product = product.times(IntervalPolynomial.linear(
                        proof.centre().get(k), proof.scale().get(k), k));
            }
            sum.add(product);
        }
        return sum;
    }

    private IntervalPolynomial multiplier(Proof.Term term) {
        int k = term.index();
        IntervalPolynomial one = new IntervalPolynomial().add(Monomial.ONE, Interval.of(1));
        return switch (term.multiplier()) {
            case ONE -> one;
            case CONSTRAINT -> shifted(problem.constraints().get(k));
            case BOUNDS ->
                (Double.isFinite(range[k].lower()) ? IntervalPolynomial.linear(-range[k].lower(), 1, k) : one)
                        .times(
                                Double.isFinite(range[k].upper())
                                        ? IntervalPolynomial.linear(range[k].upper(), -1, k)
                                        : one);
        };
    }

    private double lowest(IntervalPolynomial remainder) {
        IntervalPolynomial parabolas = new IntervalPolynomial();
        IntervalPolynomial tame = new IntervalPolynomial();
        remainder.terms.forEach((monomial, coefficient) -> {
            if (isSquare(monomial)
                    || monomial.degree() <= 2
                    || Double.isFinite(range[widestFirst(monomial)[2]].magnitude())) {
                tame.add(monomial, coefficient);
            } else {
                charge(tame, Interval.of(coefficient.magnitude()), half(monomial, 0), half(monomial, 1));
            }
        });
        tame.terms.forEach((monomial, coefficient) -> {
            if (monomial.degree() < 2 || (monomial.degree() == 2 && isSquare(monomial))) {
                parabolas.add(monomial, coefficient);
            } else if (!(isSquare(monomial) && coefficient.lower() >= 0)) {
                int[] factors = widestFirst(monomial);
                Interval size = Interval.of(coefficient.magnitude());
                for (int f = 2; f < factors.length; f++) {
                    size = size.times(range[factors[f]].magnitude());
                }
                charge(parabolas, size, Monomial.of(factors[0]), Monomial.of(factors[1]));
            }
        });
        Interval bound = parabolas.coefficient(Monomial.ONE);
        for (int k = 0; k < range.length; k++) {
            double curvature = parabolas.coefficient(Monomial.of(k, k)).lower();
            double slope = parabolas.coefficient(Monomial.of(k)).magnitude();
            bound = bound.plus(Interval.of(lowest(curvature, slope, range[k].magnitude())));
        }
        return bound.lower();
    }

    /** Adds the lower bound −size · (a² + b²) / 2 of a term that is at most size · |ab| in magnitude. */
    private static void charge(IntervalPolynomial target, Interval size, Monomial a, Monomial b) {
        target.add(a.times(a), size.times(-0.5)).add(b.times(b), size.times(-0.5));
    }

    /** Returns a lower bound on curvature · d² − slope · |d| for |d| ≤ reach. */
    private static double lowest(double curvature, double slope, double reach) {
        Interval atTheEnd = Interval.of(Math.min(curvature, 0))
                .times(reach)
                .plus(Interval.of(-slope))
                .times(reach);
        return curvature > 0
                ? Math.max(
                        atTheEnd.lower(),
                        Interval.of(slope)
                                .times(slope)
                                .dividedBy(curvature)
                                .times(-0.25)
                                .lower())
                : atTheEnd.lower();
    }

    private int[] widestFirst(Monomial monomial) {
        Integer[] factors = new Integer[monomial.degree()];
        Arrays.setAll(factors, monomial::factor);
        Arrays.sort(factors, Comparator.comparingDouble(k -> -range[k].magnitude()));
        return Arrays.stream(factors).mapToInt(Integer::intValue).toArray();
    }

    private static boolean isSquare(Monomial monomial) {
        return half(monomial, 0).equals(half(monomial, 1));
    }

    /** Returns the product of every second factor. */
    private static Monomial half(Monomial monomial, int first) {
        int[] factors = new int[(monomial.degree() + 1 - first) / 2];
        Arrays.setAll(factors, f -> monomial.factor(first + 2 * f));
        return Monomial.of(factors);
    }
}

package org.modetune.api.solver;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A polynomial whose coefficients are enclosed in intervals. Its terms keep their order, so sums are reproducible. */
final class IntervalPolynomial {
    final Map<Monomial, Interval> terms = new LinkedHashMap<>();

    Interval coefficient(Monomial monomial) {
        return terms.getOrDefault(monomial, Interval.ZERO);
    }

    IntervalPolynomial add(Monomial monomial, Interval coefficient) {
        if (!coefficient.isZero()) {
            terms.merge(monomial, coefficient, Interval::plus);
        }
        return this;
    }

    IntervalPolynomial add(IntervalPolynomial other) {
        other.terms.forEach(this::add);
        return this;
    }

    IntervalPolynomial times(IntervalPolynomial other) {
        IntervalPolynomial product = new IntervalPolynomial();
        terms.forEach((left, a) -> other.terms.forEach((right, b) -> product.add(left.times(right), a.times(b))));
        return product;
    }

    /** Returns {@code constant + slope · d} for one variable d. */
    static IntervalPolynomial linear(double constant, double slope, int variable) {
        return new IntervalPolynomial()
                .add(Monomial.ONE, Interval.of(constant))
                .add(Monomial.of(variable), Interval.of(slope));
    }

    /** Returns the sum of the squares, by way of their Gram matrix. */
    static IntervalPolynomial sumOfSquares(List<IntervalPolynomial> roots) {
        Map<Monomial, Integer> places = new LinkedHashMap<>();
        roots.forEach(root -> root.terms.keySet().forEach(monomial -> places.putIfAbsent(monomial, places.size())));
        List<Monomial> basis = List.copyOf(places.keySet());
        Interval[][] columns = new Interval[basis.size()][];
        Arrays.setAll(
                columns,
                i -> roots.stream().map(root -> root.coefficient(basis.get(i))).toArray(Interval[]::new));
        // The roots of a Gram matrix are triangular, so most columns end in zeros.
        int[] lengths =
                Arrays.stream(columns).mapToInt(IntervalPolynomial::lengthOf).toArray();
        IntervalPolynomial sum = new IntervalPolynomial();
        for (int i = 0; i < columns.length; i++) {
            for (int j = 0; j <= i; j++) {
                Interval entry = Interval.ZERO;
                for (int r = 0; r < Math.min(lengths[i], lengths[j]); r++) {
                    entry = entry.plus(columns[i][r].times(columns[j][r]));
                }
                sum.add(basis.get(i).times(basis.get(j)), i == j ? entry : entry.times(2));
            }
        }
        return sum;
    }

    private static int lengthOf(Interval[] column) {
        int length = column.length;
        while (length > 0 && column[length - 1].isZero()) {
            length--;
        }
        return length;
    }
}

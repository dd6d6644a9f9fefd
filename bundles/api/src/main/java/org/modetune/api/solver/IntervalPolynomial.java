package org.modetune.api.solver;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A polynomial whose coefficients are enclosed in intervals. Its terms keep their order, so sums are reproducible. */
final class IntervalPolynomial {
    /** From this length on, one bound on a whole sum's rounding is quicker than an interval for each term, and as tight. */
    private static final int LONG = 16;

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
        double[][] numbers =
                Arrays.stream(columns).map(IntervalPolynomial::asNumbers).toArray(double[][]::new);
        IntervalPolynomial sum = new IntervalPolynomial();
        for (int i = 0; i < columns.length; i++) {
            for (int j = 0; j <= i; j++) {
                int length = Math.min(lengths[i], lengths[j]);
                Interval entry = length >= LONG && numbers[i].length > 0 && numbers[j].length > 0
                        ? Interval.dot(numbers[i], numbers[j], length)
                        : dot(columns[i], columns[j], length);
                sum.add(basis.get(i).times(basis.get(j)), i == j ? entry : entry.times(2));
            }
        }
        return sum;
    }

    private static Interval dot(Interval[] left, Interval[] right, int length) {
        Interval sum = Interval.ZERO;
        for (int r = 0; r < length; r++) {
            sum = sum.plus(left[r].times(right[r]));
        }
        return sum;
    }

    /** Returns a column's numbers if all are exact, and otherwise none. */
    private static double[] asNumbers(Interval[] column) {
        return Arrays.stream(column).allMatch(entry -> entry.lower() == entry.upper())
                ? Arrays.stream(column).mapToDouble(Interval::lower).toArray()
                : new double[0];
    }

    private static int lengthOf(Interval[] column) {
        int length = column.length;
        while (length > 0 && column[length - 1].isZero()) {
            length--;
        }
        return length;
    }
}

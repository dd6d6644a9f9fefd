package org.modetune.api.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;

/** An immutable polynomial with finite coefficients. Its terms are not zero, and ascend by monomial. */
public final class Polynomial {
    public static final Polynomial ZERO = builder().build();

    private final Monomial[] monomials;
    private final double[] coefficients;

    private Polynomial(Monomial[] monomials, double[] coefficients) {
        this.monomials = monomials;
        this.coefficients = coefficients;
    }

    public static Builder builder() {
        return new Builder();
    }

    public int termCount() {
        return monomials.length;
    }

    public Monomial monomial(int term) {
        return monomials[term];
    }

    public double coefficient(int term) {
        return coefficients[term];
    }

    public int degree() {
        return monomials.length == 0 ? 0 : monomials[monomials.length - 1].degree();
    }

    /** Returns the variables that occur, ascending. */
    public int[] variables() {
        BitSet variables = new BitSet();
        for (Monomial monomial : monomials) {
            for (int k = 0; k < monomial.degree(); k++) {
                variables.set(monomial.factor(k));
            }
        }
        return variables.stream().toArray();
    }

    public double valueAt(double[] point) {
        double value = 0;
        for (int term = 0; term < monomials.length; term++) {
            value += coefficients[term] * monomials[term].valueAt(point);
        }
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial polynomial
                && Arrays.equals(monomials, polynomial.monomials)
                && Arrays.equals(coefficients, polynomial.coefficients);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(monomials) + Arrays.hashCode(coefficients);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" + ").setEmptyValue("0");
        for (int term = 0; term < monomials.length; term++) {
            text.add(coefficients[term] + "·" + monomials[term]);
        }
        return text.toString();
    }

    /** Sums terms, in floating point. Not thread-safe. */
    public static final class Builder {
        private final Map<Monomial, Double> terms = new HashMap<>();

        private Builder() {}

        /** Adds the coefficient times the product of the variables, or alone if there are none. */
        public Builder add(double coefficient, int... variables) {
            return add(coefficient, Monomial.of(variables));
        }

        public Builder add(double coefficient, Monomial monomial) {
            terms.merge(monomial, coefficient, Double::sum);
            return this;
        }

        public Polynomial build() {
            terms.values().removeIf(coefficient -> coefficient == 0);
            Monomial[] monomials = terms.keySet().toArray(Monomial[]::new);
            Arrays.sort(monomials);
            double[] coefficients = new double[monomials.length];
            for (int term = 0; term < monomials.length; term++) {
                coefficients[term] = terms.getOrDefault(monomials[term], 0.0);
                if (!Double.isFinite(coefficients[term])) {
                    throw new InputException("the coefficient of " + monomials[term] + " is " + coefficients[term]);
                }
            }
            return new Polynomial(monomials, coefficients);
        }
    }
}

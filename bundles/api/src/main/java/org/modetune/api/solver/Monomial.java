package org.modetune.api.solver;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;

/** A product of variables, which are numbered from 0. Ordered by degree, then by factors: 1, x₀, x₁, x₀², x₀x₁, … */
public final class Monomial implements Comparable<Monomial> {
    public static final Monomial ONE = new Monomial(new int[0]);

    private final int[] factors;
    private final int hash;

    private Monomial(int[] factors) {
        Arrays.sort(factors);
        this.factors = factors;
        // Arrays.hashCode collides for most quartic monomials once there are more than 31 variables.
        int mixed = 0;
        for (int factor : factors) {
            mixed = Integer.rotateLeft((mixed + factor + 1) * 0x9E3779B1, 13);
        }
        this.hash = mixed;
    }

    /** Returns the product of the variables; list a variable once for each power. */
    public static Monomial of(int... variables) {
        Monomial monomial = new Monomial(variables.clone());
        if (variables.length > 0 && monomial.factors[0] < 0) {
            throw new InputException("variables are numbered from 0, not " + monomial.factors[0]);
        }
        return monomial;
    }

    public int degree() {
        return factors.length;
    }

    /** Returns the variable of one factor. They ascend with the index, which runs up to the degree. */
    public int factor(int index) {
        return factors[index];
    }

    /** Returns this monomial with one factor taken out. */
    public Monomial without(int index) {
        int[] rest = Arrays.copyOf(factors, factors.length - 1);
        System.arraycopy(factors, index + 1, rest, index, rest.length - index);
        return new Monomial(rest);
    }

    public Monomial times(Monomial other) {
        int[] product = Arrays.copyOf(factors, factors.length + other.factors.length);
        System.arraycopy(other.factors, 0, product, factors.length, other.factors.length);
        return new Monomial(product);
    }

    public double valueAt(double[] point) {
        double value = 1;
        for (int factor : factors) {
            value *= point[factor];
        }
        return value;
    }

    @Override
    public int compareTo(Monomial other) {
        return degree() != other.degree() ? degree() - other.degree() : Arrays.compare(factors, other.factors);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Monomial monomial && Arrays.equals(factors, monomial.factors);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return degree() == 0
                ? "1"
                : Arrays.stream(factors).mapToObj(factor -> "x" + factor).collect(Collectors.joining("·"));
    }
}

package org.modetune.sos;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.modetune.api.Bounds;
import org.modetune.api.solver.Monomial;
import org.modetune.api.solver.Polynomial;
import org.modetune.linalg.Compute;
import org.modetune.linalg.SparseCholesky;
import org.modetune.linalg.Vectors;

/** The gradient and Hessian, at one point, of a sum of smooth functions of polynomials. */
final class Expansion {
    /** Added to a diagonal entry, relative to the largest, to hold its variable still. */
    private static final double HOLD = 1e40;

    /** A held variable still moves by some 1 / {@link #HOLD}. That is made zero, so that it stays on its bound. */
    private static final double HELD_STEP = 1e-30;

    /** A diagonal entry is damped as if it were at least this share of the largest, or a flat variable would get none. */
    private static final double LEAST_CURVATURE = 1e-6;

    private final double[] point;
    private final double[] gradient;
    private final double[] termGradient;
    private final SparseCholesky hessian;

    Expansion(double[] point, SparseCholesky zero) {
        this.point = point;
        gradient = new double[point.length];
        termGradient = new double[point.length];
        hessian = zero;
    }

    /** Adds a function of a polynomial, given the function's first and second derivative at the polynomial's value. */
    void add(Polynomial polynomial, double first, double second) {
        for (int term = 0; term < polynomial.termCount(); term++) {
            Monomial monomial = polynomial.monomial(term);
            double coefficient = polynomial.coefficient(term);
            for (int f = 0; f < monomial.degree(); f++) {
                termGradient[monomial.factor(f)] += coefficient * valueWithout(monomial, f, f);
                for (int g = 0; g < f; g++) {
                    int times = monomial.factor(f) == monomial.factor(g) ? 2 : 1;
                    hessian.add(
                            monomial.factor(f),
                            monomial.factor(g),
                            times * first * coefficient * valueWithout(monomial, f, g));
                }
            }
        }
        int[] variables = polynomial.variables();
        for (int i = 0; second != 0 && i < variables.length; i++) {
            for (int j = 0; j <= i; j++) {
                hessian.add(
                        variables[i], variables[j], second * termGradient[variables[i]] * termGradient[variables[j]]);
            }
        }
        for (int k : variables) {
            gradient[k] += first * termGradient[k];
            termGradient[k] = 0;
        }
    }

    private double valueWithout(Monomial monomial, int f, int g) {
        double value = 1;
        for (int k = 0; k < monomial.degree(); k++) {
            value *= k == f || k == g ? 1 : point[monomial.factor(k)];
        }
        return value;
    }

    /**
     * Returns the damped Newton step in the variables that are not pressed against a bound, if the damped Hessian is
     * positive definite. It may be called once.
     */
    Optional<double[]> newtonStep(List<Bounds> bounds, double damping, Compute compute) {
        double[] diagonal = hessian.diagonal();
        double largest = Math.max(Vectors.maxAbs(diagonal), Vectors.maxAbs(gradient)) + Double.MIN_NORMAL;
        double[] descent = new double[point.length];
        for (int k = 0; k < point.length; k++) {
            boolean held = (point[k] == bounds.get(k).lower() && gradient[k] >= 0)
                    || (point[k] == bounds.get(k).upper() && gradient[k] <= 0);
            hessian.add(
                    k, k, held ? HOLD * largest : damping * Math.max(Math.abs(diagonal[k]), LEAST_CURVATURE * largest));
            descent[k] = held ? 0 : -gradient[k];
        }
        if (!hessian.factor(compute)) {
            return Optional.empty();
        }
        double[] step = hessian.solve(descent);
        Arrays.setAll(step, k -> Math.abs(step[k]) < HELD_STEP ? 0 : step[k]);
        return Optional.of(step);
    }
}

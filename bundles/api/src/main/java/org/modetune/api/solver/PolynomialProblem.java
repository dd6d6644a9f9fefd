package org.modetune.api.solver;

import java.util.List;
import java.util.stream.Stream;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;

/**
 * Minimise a polynomial within bounds and subject to polynomial inequalities: equation (5) of Li, Dong and Wang (2018).
 *
 * <p>The objective is the sum of the squares of all residuals, plus {@code rest}. Residuals are kept unexpanded,
 * because that shows a solver their structure and loses nothing to cancellation.
 *
 * @param bounds each variable's range
 * @param residualGroups the residuals; a sparse relaxation treats those of one group together
 * @param constraints polynomials that must not be negative
 */
public record PolynomialProblem(
        List<Bounds> bounds, List<List<Polynomial>> residualGroups, Polynomial rest, List<Polynomial> constraints) {
    public PolynomialProblem {
        bounds = List.copyOf(bounds);
        residualGroups = residualGroups.stream().map(List::copyOf).toList();
        constraints = List.copyOf(constraints);
        int count = bounds.size();
        Stream.concat(residualGroups.stream(), Stream.of(List.of(rest), constraints))
                .flatMap(List::stream)
                .forEach(polynomial -> {
                    int[] variables = polynomial.variables();
                    if (variables.length > 0 && variables[variables.length - 1] >= count) {
                        throw new InputException("variable " + variables[variables.length - 1]
                                + " has no bounds: there are " + count + " variables");
                    }
                });
    }

    /** Returns the problem of minimising a sum of squares within bounds. */
    public static PolynomialProblem leastSquares(List<Bounds> bounds, List<List<Polynomial>> residualGroups) {
        return new PolynomialProblem(bounds, residualGroups, Polynomial.ZERO, List.of());
    }

    /** Returns the problem of minimising any polynomial. */
    public static PolynomialProblem of(List<Bounds> bounds, Polynomial objective, List<Polynomial> constraints) {
        return new PolynomialProblem(bounds, List.of(), objective, constraints);
    }

    public double objectiveAt(double[] point) {
        double value = rest.valueAt(point);
        for (List<Polynomial> group : residualGroups) {
            for (Polynomial residual : group) {
                value += Math.pow(residual.valueAt(point), 2);
            }
        }
        return value;
    }
}

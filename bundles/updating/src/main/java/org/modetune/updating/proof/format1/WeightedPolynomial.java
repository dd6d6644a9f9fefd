package org.modetune.updating.proof.format1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.api.solver.Monomial;
import org.modetune.api.solver.Polynomial;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.linalg.Compute;
import org.modetune.updating.numerics.DenseCholesky;
import org.modetune.updating.numerics.Linearisation;
import org.modetune.updating.objective.Unknowns;

/**
 * The weighted objective as a polynomial problem in θ and then each mode's coordinates, which are unbounded.
 *
 * @param modes each mode's residuals
 * @param coordinates how many each mode has
 */
record WeightedPolynomial(Unknowns unknowns, List<List<Polynomial>> modes, int coordinates) {
    /** Returns the problem, with a group of residuals for each mode. */
    PolynomialProblem problem() {
        List<Bounds> bounds = new ArrayList<>(unknowns.bounds());
        bounds.addAll(Collections.nCopies(modes.size() * coordinates, Bounds.NONE));
        List<List<Polynomial>> groups = new ArrayList<>(modes);
        for (int j = 0; j < unknowns.size(); j++) {
            int variable = j;
            unknowns.get(j)
                    .prior()
                    .ifPresent(prior -> groups.add(List.of(
                            Polynomial.builder().add(1 / prior, variable).build())));
        }
        return PolynomialProblem.leastSquares(bounds, groups);
    }

    /** Returns the point with this θ and the best coordinates, which solve a linear least-squares problem. */
    double[] pointAt(double[] theta, Compute compute) {
        double[] point = Arrays.copyOf(theta, theta.length + modes.size() * coordinates);
        for (int i = 0; i < modes.size(); i++) {
            int first = theta.length + i * coordinates;
            List<Polynomial> residuals = modes.get(i);
            double[][] slopes = new double[coordinates][residuals.size()];
            for (int r = 0; r < residuals.size(); r++) {
                Polynomial residual = residuals.get(r);
                for (int term = 0; term < residual.termCount(); term++) {
                    Monomial monomial = residual.monomial(term);
                    int last = monomial.degree() - 1;
                    if (last >= 0 && monomial.factor(last) >= first) {
                        slopes[monomial.factor(last) - first][r] += residual.coefficient(term)
                                * monomial.without(last).valueAt(point);
                    }
                }
            }
            for (int pass = 0; pass < 3; pass++) {
                double[] values = residuals.stream()
                        .mapToDouble(residual -> residual.valueAt(point))
                        .toArray();
                Linearisation model = new Linearisation(coordinates).add(values, slopes, compute);
                double[] step = DenseCholesky.of(coordinates, model.curvature(), 0, compute.kernels())
                        .solve(model.slope());
                IntStream.range(0, coordinates).forEach(k -> point[first + k] -= step[k]);
            }
        }
        return point;
    }

    double valueAt(double[] theta, Compute compute) {
        return problem().objectiveAt(pointAt(theta, compute));
    }
}

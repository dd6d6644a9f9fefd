package org.modetune.updating.proof.minorant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;
import org.modetune.api.solver.Monomial;
import org.modetune.api.solver.Polynomial;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.linalg.Vectors;

/**
 * Rewrites quadratic forms as sums of squares, by Cholesky's method with pivoting. The result serves a solver only: its proof
 * is checked against the forms themselves.
 */
final class Squares {
    /** A pivot below this share of its first size is rounding, and so is an entry that small in what is left. */
    private static final double NEGLIGIBLE = 1e-12;

    private static final double TOLERABLE = 1e-8;

    /** A symmetric matrix, row after row, on some monomials. */
    record Form(List<Monomial> variables, Vector matrix) {
        void addTo(Polynomial.Builder sum) {
            int size = variables.size();
            for (int i = 0; i < size; i++) {
                for (int j = 0; j <= i; j++) {
                    sum.add(
                            (i == j ? 1 : 2) * matrix.get(i * size + j),
                            variables.get(i).times(variables.get(j)));
                }
            }
        }
    }

    private Squares() {}

    /** Returns the problem, if the forms are semidefinite in all monomials that hold more than the first few variables. */
    static Optional<PolynomialProblem> of(List<Bounds> bounds, List<Form> forms, int few) {
        List<Polynomial> residuals = new ArrayList<>();
        Polynomial.Builder rest = Polynomial.builder();
        for (Form form : forms) {
            int size = form.variables.size();
            int kept = (int) form.variables.stream()
                    .takeWhile(
                            monomial -> monomial.degree() == 0 || (monomial.degree() == 1 && monomial.factor(0) < few))
                    .count();
            double[] left = form.matrix.toArray();
            IntToDoubleFunction share = i -> left[i * (size + 1)] / Math.abs(form.matrix.get(i * (size + 1)));
            for (int step = kept; step < size; step++) {
                int pivot = IntStream.range(kept, size)
                        .boxed()
                        .max(Comparator.comparingDouble(share::applyAsDouble))
                        .orElseThrow();
                if (share.applyAsDouble(pivot) > NEGLIGIBLE) {
                    residuals.add(takeSquare(left, pivot, form.variables));
                }
            }
            if (!IntStream.range(kept, size).allMatch(i -> share.applyAsDouble(i) > -TOLERABLE)) {
                return Optional.empty();
            }
            double[] corner = new double[kept * kept];
            Arrays.setAll(corner, e -> left[e / kept * size + e % kept]);
            new Form(form.variables.subList(0, kept), Vector.of(corner)).addTo(rest);
        }
        return Optional.of(new PolynomialProblem(bounds, List.of(residuals), rest.build(), List.of()));
    }

    private static Polynomial takeSquare(double[] matrix, int pivot, List<Monomial> variables) {
        int size = variables.size();
        double[] root = Vectors.scale(
                Arrays.copyOfRange(matrix, pivot * size, (pivot + 1) * size),
                1 / Math.sqrt(matrix[pivot * (size + 1)]));
        Polynomial.Builder residual = Polynomial.builder();
        IntStream.range(0, size).forEach(i -> residual.add(root[i], variables.get(i)));
        Arrays.setAll(
                matrix, e -> e / size == pivot || e % size == pivot ? 0 : matrix[e] - root[e / size] * root[e % size]);
        return residual.build();
    }
}

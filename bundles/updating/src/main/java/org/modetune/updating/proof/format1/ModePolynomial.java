package org.modetune.updating.proof.format1;

import java.util.ArrayList;
import java.util.List;
import org.modetune.api.solver.Monomial;
import org.modetune.api.solver.Polynomial;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;

/**
 * One mode's weighted residuals as polynomials in θ and in that mode's coordinates q, which follow θ among the variables.
 *
 * <p>Each monomial has a column, as long as the residuals are many. A QR factorisation leaves as many residuals as there
 * are monomials, with the same sum of squares.
 */
final class ModePolynomial {
    /** A column of which a smaller share is new adds no residual. */
    private static final double DEPENDENT = 1e-14;

    private final Compute compute;
    private final List<double[]> orthonormal = new ArrayList<>();
    private final List<Polynomial.Builder> rows = new ArrayList<>();

    ModePolynomial(Compute compute) {
        this.compute = compute;
    }

    void add(Monomial monomial, double[] column) {
        double[] components = extend(column);
        for (int k = 0; k < orthonormal.size(); k++) {
            if (rows.size() <= k) {
                rows.add(Polynomial.builder());
            }
            rows.get(k).add(components[k], monomial);
        }
    }

    private double[] extend(double[] column) {
        compute.checkpoint();
        double original = Vectors.norm(column);
        double[] components = new double[orthonormal.size() + 1];
        Vectors.removeComponents(column, orthonormal, components);
        double length = Vectors.norm(column);
        if (length > DEPENDENT * original && orthonormal.size() < column.length) {
            components[orthonormal.size()] = length;
            orthonormal.add(Vectors.scale(column, 1 / length));
        }
        return components;
    }

    List<Polynomial> residuals() {
        return rows.stream().map(Polynomial.Builder::build).toList();
    }
}

package org.modetune.api.solver;

import java.util.List;
import org.modetune.api.InputException;
import org.modetune.api.Vector;

/**
 * Sums of squares that show how low a problem's objective can be: the right-hand side of equation (8) of Li, Dong and
 * Wang (2018). Its polynomials are in the variables d of x = centre + scale · d.
 *
 * <p>A proof makes no claim of its own. {@link #lowerBound} works out what it shows, so no solver need be trusted.
 *
 * @param scale positive, or 0 for a variable whose bounds are equal
 */
public record Proof(Vector centre, Vector scale, List<Term> terms) {
    /** The polynomial, not negative on the feasible set, by which a sum of squares is multiplied. */
    public enum Multiplier {
        ONE,
        /** The product of d − lower and upper − d for one variable, leaving out an infinite side. */
        BOUNDS,
        /** One of the problem's constraints. */
        CONSTRAINT
    }

    /**
     * A multiplier times a sum of squares.
     *
     * @param index the multiplier's variable or constraint
     * @param roots the polynomials that are squared, as coefficients of the basis. They are the columns of L in the
     *     Gram matrix LLᵀ, and leave out trailing zeros
     */
    public record Term(Multiplier multiplier, int index, List<Monomial> basis, List<Vector> roots) {
        public Term {
            basis = List.copyOf(basis);
            roots = List.copyOf(roots);
            for (Vector root : roots) {
                if (root.size() > basis.size()) {
                    throw new InputException(
                            "a square has " + root.size() + " coefficients for " + basis.size() + " monomials");
                }
            }
        }
    }

    public Proof {
        terms = List.copyOf(terms);
        if (centre.size() != scale.size()) {
            throw new InputException("a proof has " + centre.size() + " centres but " + scale.size() + " scales");
        }
    }

    /**
     * Returns a number that the objective, in exact arithmetic, does not fall below at any feasible point. For a proof
     * that is damaged or was made for another problem the number is still right, but of no use: at worst −∞.
     */
    public double lowerBound(PolynomialProblem problem) {
        return ProofChecker.lowerBound(this, problem);
    }
}

package org.modetune.api.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.api.solver.Examples.minimise;
import static org.modetune.api.solver.Examples.polynomial;
import static org.modetune.api.solver.Examples.shifted;
import static org.modetune.api.solver.Examples.square;
import static org.modetune.api.solver.Examples.unshifted;
import static org.modetune.api.solver.Proof.Multiplier.BOUNDS;
import static org.modetune.api.solver.Proof.Multiplier.CONSTRAINT;
import static org.modetune.api.solver.Proof.Multiplier.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;

/** One small case for each step of the checker. Its comment derives the bound, which must be met from both sides. */
class ProofCheckerTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Bounds FREE = Bounds.NONE;

    /** A coefficient of this size is rounded by more than any other here is large. */
    private static final double HUGE = 0x1p60;

    @Test
    void aSlopeFallsToTheFarEndOfItsRange() {
        assertShows(-5, minimise("1 2x", new Bounds(-3, 1)));
        assertShows(-5, minimise("1 -2x", new Bounds(-1, 3)));
        assertShows(-INFINITY, minimise("1x", FREE));
    }

    @Test
    void aParabolaFallsToItsVertex() {
        // 2(x − 3)² − 18, and the same with (y + 1)² − 1 beside it.
        assertShows(-18, minimise("2xx -12x", FREE));
        assertShows(-19, minimise("2xx -12x 1yy 2y", FREE, FREE));
        // This vertex lies below every double.
        assertShows(-INFINITY, minimise("1e-300xx 1e200x", FREE));
    }

    @Test
    void aVertexFarOutsideTheRangeIsNotPaidFor() {
        // x² − 10x ≥ −10|x|, while the vertex is at −25.
        assertShows(-20, minimise("1xx -10x", within(2)));
    }

    @Test
    void aParabolaThatOpensDownwardsFallsToTheFarEnd() {
        // The value at −3.
        assertShows(-21, minimise("-2xx 1x", new Bounds(-3, 1)));
        assertShows(-INFINITY, minimise("-1e-300xx", FREE));
    }

    @Test
    void aProductIsChargedToBothItsSquares() {
        // ±2xy ≥ −x² − y².
        assertShows(-13, minimise("2xy", within(2), within(3)));
        assertShows(-13, minimise("-2xy", within(2), within(3)));
    }

    @Test
    void theNarrowestFactorsOfAProductAreBoundedByTheirRanges() {
        // |x| ≤ 0.5, so xyz ≥ −(y² + z²) / 4 and xxyz ≥ −(y² + z²) / 8.
        assertShows(-3.25, minimise("1xyz", new Bounds(-0.5, 0.25), within(2), within(3)));
        assertShows(-1.625, minimise("1xxyz", new Bounds(-0.25, 0.5), within(2), within(3)));
        // |z| ≤ 2, so xyz ≥ −x² − y², which leaves x² − 2x + y².
        assertShows(-1, minimise("2xx 2yy 1xyz -2x", FREE, FREE, within(2)));
    }

    @Test
    void aSquareCostsNothingUnlessItIsSubtracted() {
        assertShows(1, minimise("1 1xxxx 1xxyy", FREE, FREE));
        // The value at 2.
        assertShows(-16, minimise("-1xxxx", within(2)));
        assertShows(-INFINITY, minimise("1xx -1e-300xxxx", FREE));
    }

    @Test
    void aProductOfThreeFreeFactorsIsChargedToHigherSquares() {
        // ±x³ ≥ −(x⁴ + x²) / 2, which leaves x² − 2x if there is more than x⁴ / 2 to take it from.
        assertShows(-1, minimise("0.51xxxx 1xxx 1.5xx -2x", FREE));
        assertShows(-1, minimise("0.51xxxx -1xxx 1.5xx -2x", FREE));
        assertShows(-INFINITY, minimise("0.49xxxx 1xxx 1.5xx -2x", FREE));
    }

    @Test
    void theShiftMovesTheObjectiveAndTheRange() {
        // x = 4 + d / 2 with d from −4 to 2.
        assertShows(2, minimise("1x", new Bounds(2, 5)), shifted(4, 0.5));
        // (x − 1)² + 2, wherever the centre is.
        assertShows(2, minimise("1xx -2x 3", FREE), shifted(-3, 2));
        // A fixed variable has its value, and its d is 0.
        assertShows(18, minimise("1xx -2x 3", new Bounds(5, 5)), shifted(5, 0, square(ONE, 0, "1x")));
    }

    @Test
    void everySquareOfEveryTermIsSubtracted() {
        // (x² − 1)² + (2x − 1)² + (x + 3)² − 9.
        PolynomialProblem problem = minimise("1xxxx 3xx 2x 2", within(5));
        List<Monomial> basis = List.of(Monomial.ONE, Monomial.of(0), Monomial.of(0, 0));
        Proof.Term two = new Proof.Term(ONE, 0, basis, List.of(Vector.of(-1, 0, 1), Vector.of(-1, 2)));
        assertShows(-9, problem, unshifted(problem, two, square(ONE, 0, "1x 3")));
        // 3 − 1² − 2² − 3².
        Proof.Term constants = new Proof.Term(ONE, 0, basis, List.of(Vector.of(1), Vector.of(2)));
        assertShows(-11, minimise("3", FREE), shifted(0, 1, constants, square(ONE, 0, "3")));
    }

    @Test
    void everyResidualOfEveryGroupIsSquaredAndAdded() {
        // (x − 1)² + (x + 3)² + (x − 5)² = 3(x − 1)² + 32.
        PolynomialProblem problem = PolynomialProblem.leastSquares(
                List.of(FREE), List.of(List.of(polynomial("1x -1"), polynomial("1x 3")), List.of(polynomial("1x -5"))));
        assertShows(32, problem, shifted(2, 0.5));
    }

    @Test
    void theBoundsMultiplyByTheDistancesFromTheirFiniteEnds() {
        // −y² − (y + 1)(3 − y) = −2y − 3.
        PolynomialProblem both = minimise("-1yy", FREE, new Bounds(-1, 3));
        assertShows(-9, both, unshifted(both, square(BOUNDS, 1, "1")));
        // x² − 4(x − 2) = (x − 2)² + 4, and its mirror image.
        assertShows(4, minimise("1xx", new Bounds(2, INFINITY)), shifted(0, 1, square(BOUNDS, 0, "2")));
        assertShows(4, minimise("1xx", new Bounds(-INFINITY, -2)), shifted(0, 1, square(BOUNDS, 0, "2")));
        // x² − 4, with no end at all.
        assertShows(-4, minimise("1xx", FREE), shifted(0, 1, square(BOUNDS, 0, "2")));
    }

    @Test
    void aConstraintMultipliesInTheShiftedVariables() {
        // x² − 4(x − 2) = (x − 2)² + 4.
        PolynomialProblem problem = PolynomialProblem.of(
                List.of(FREE), polynomial("1xx"), List.of(polynomial("9 -1x"), polynomial("1x -2")));
        assertShows(4, problem, shifted(1, 2, square(CONSTRAINT, 1, "2")));
    }

    @Test
    void aSumOfSquaresIsNeverBoundedBelowZero() {
        PolynomialProblem problem = PolynomialProblem.leastSquares(List.of(FREE), List.of(List.of(polynomial("1x"))));
        assertEquals(0, shifted(0, 1, square(ONE, 0, "3")).lowerBound(problem));
        assertEquals(0, shifted(0, -1).lowerBound(problem));
    }

    @Test
    void aRemainderThatIsUndefinedShowsNothing() {
        // The constraint's enclosure ends at 0, and that of the square at ∞.
        PolynomialProblem problem =
                PolynomialProblem.of(List.of(FREE), polynomial("3"), List.of(polynomial("4.9e-324x")));
        assertEquals(-INFINITY, shifted(0, 1, square(CONSTRAINT, 0, "1e200")).lowerBound(problem));
    }

    @Test
    void aProofThatDoesNotFitShowsNothing() {
        PolynomialProblem problem =
                PolynomialProblem.of(List.of(new Bounds(1, 2)), polynomial("3"), List.of(polynomial("1")));
        assertShows(3, problem);
        Map<String, Proof> misfits = Map.ofEntries(
                Map.entry("too few variables", new Proof(Vector.of(), Vector.of(), List.of())),
                Map.entry("too many variables", new Proof(Vector.of(0, 0), Vector.of(1, 1), List.of())),
                Map.entry("an infinite centre", shifted(INFINITY, 1)),
                Map.entry("an infinite scale", shifted(0, INFINITY)),
                Map.entry("a negative scale", shifted(0, -1)),
                Map.entry("pinned to the lower bound", shifted(1, 0)),
                Map.entry("pinned to the upper bound", shifted(2, 0)),
                Map.entry("a negative index", shifted(0, 1, square(BOUNDS, -1, "1"))),
                Map.entry("no such bounds", shifted(0, 1, square(ONE, 0, "1"), square(BOUNDS, 1, "1"))),
                Map.entry("no such constraint", shifted(0, 1, square(CONSTRAINT, 1, "1"))),
                Map.entry("no such variable", shifted(0, 1, square(ONE, 0, "1 1y"))),
                Map.entry("no such last factor", shifted(0, 1, square(ONE, 0, "1xy"))));
        misfits.forEach((fault, proof) -> assertEquals(-INFINITY, proof.lowerBound(problem), fault));
    }

    @Test
    void aFixedVariableExcusesNoMisfit() {
        PolynomialProblem problem = minimise("3", new Bounds(1, 1), new Bounds(0, 0));
        List<Monomial> basis = List.of(Monomial.of(0), Monomial.of(1));
        Proof.Term infinite = new Proof.Term(ONE, 0, basis, List.of(Vector.of(1), Vector.of(0, INFINITY)));
        Vector centre = Vector.of(1, 0);
        assertEquals(-INFINITY, new Proof(centre, Vector.of(0, 0), List.of(infinite)).lowerBound(problem));
        assertEquals(-INFINITY, new Proof(centre, Vector.of(0, -1), List.of()).lowerBound(problem));
    }

    private static Bounds within(double reach) {
        return new Bounds(-reach, reach);
    }

    private static void assertShows(double expected, PolynomialProblem problem) {
        assertShows(expected, problem, unshifted(problem));
    }

    /** The bound is right to rounding, and stays a bound when any one coefficient is known only roughly. */
    private static void assertShows(double expected, PolynomialProblem problem, Proof proof) {
        double bound = proof.lowerBound(problem);
        assertTrue(expected - 1e-9 <= bound && bound <= expected, bound + " in place of " + expected);
        for (int term = 0; term < problem.rest().termCount(); term++) {
            Monomial monomial = problem.rest().monomial(term);
            assertTrue(blurred(problem, proof, monomial) <= expected, "with a wide coefficient of " + monomial);
        }
    }

    /** Returns the bound with two more terms that cancel, and so leave the same remainder in a wider enclosure. */
    private static double blurred(PolynomialProblem problem, Proof proof, Monomial monomial) {
        List<Polynomial> constraints = new ArrayList<>(problem.constraints());
        List<Proof.Term> terms = new ArrayList<>(proof.terms());
        for (double coefficient : new double[] {HUGE, -HUGE}) {
            terms.add(square(CONSTRAINT, constraints.size(), "1"));
            constraints.add(Polynomial.builder().add(coefficient, monomial).build());
        }
        return new Proof(proof.centre(), proof.scale(), terms)
                .lowerBound(
                        new PolynomialProblem(problem.bounds(), problem.residualGroups(), problem.rest(), constraints));
    }
}

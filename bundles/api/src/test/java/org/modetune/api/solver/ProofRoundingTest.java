package org.modetune.api.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.api.solver.Examples.minimise;
import static org.modetune.api.solver.Examples.shifted;
import static org.modetune.api.solver.Examples.square;
import static org.modetune.api.solver.Proof.Multiplier.BOUNDS;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.api.Bounds;

/** Proofs that would be tight in exact arithmetic, so that one rounding the wrong way shows. The oracle is exact. */
class ProofRoundingTest {
    private static final int TRIES = 200;

    private final Random random = new Random(2);

    /** The sizes reach from products that underflow to squares that overflow. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-160, 1e-310, 1e150, 1e300})
    void aParabolaIsNotBoundedAboveItsVertex(double size) {
        for (int k = 0; k < TRIES; k++) {
            double a = size * random.nextDouble(1, 2);
            double b = size * random.nextDouble(-2, 2);
            double c = size * random.nextDouble(-2, 2);
            Polynomial parabola =
                    Polynomial.builder().add(a, 0, 0).add(b, 0).add(c).build();
            double bound = shifted(random.nextDouble(-1, 1), random.nextDouble(0.5, 2))
                    .lowerBound(PolynomialProblem.of(List.of(Bounds.NONE), parabola, List.of()));

            if (bound > Double.NEGATIVE_INFINITY) {
                // The vertex is at c − b² / 4a.
                BigDecimal room = exact(c).subtract(exact(bound)).multiply(exact(4 * a));
                assertTrue(room.compareTo(exact(b).pow(2)) >= 0, parabola + " is bounded by " + bound);
            }
            if (size == 1) {
                assertEquals(c - b * b / (4 * a), bound, 1e-13);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-160, 1e-310, 1e150, 1e300})
    void aLineIsNotBoundedAboveItsLowerEnd(double size) {
        for (int k = 0; k < TRIES; k++) {
            double slope = size * random.nextDouble(1, 2);
            Bounds bounds = new Bounds(random.nextDouble(-2, -1), 0.1);
            Polynomial line = Polynomial.builder().add(slope, 0).build();
            double bound = shifted(random.nextDouble(0, 0.1), random.nextDouble(0.5, 2))
                    .lowerBound(PolynomialProblem.of(List.of(bounds), line, List.of()));

            BigDecimal lowest = exact(slope).multiply(exact(bounds.lower()));
            assertTrue(exact(bound).compareTo(lowest) <= 0, line + " is bounded by " + bound);
            assertEquals(lowest.doubleValue(), bound, 1e-11 * size);
        }
    }

    /** x² − 2e(x − e) = (x − e)² + e², which is tight at the end e. */
    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void theMultiplierOfABoundIsNotNegativeAtThatBound(double side) {
        for (int k = 0; k < TRIES; k++) {
            double end = random.nextDouble(1, 2);
            Bounds bounds =
                    side > 0 ? new Bounds(end, Double.POSITIVE_INFINITY) : new Bounds(Double.NEGATIVE_INFINITY, -end);
            double scale = random.nextDouble(0.5, 2);
            String root = Double.toString(Math.sqrt(2 * end * scale));
            double bound = shifted(random.nextDouble(-1, 1), scale, square(BOUNDS, 0, root))
                    .lowerBound(minimise("1xx", bounds));

            assertTrue(exact(bound).compareTo(exact(end).pow(2)) <= 0, bounds + " is bounded by " + bound);
            assertEquals(end * end, bound, 1e-12);
        }
    }

    private static BigDecimal exact(double value) {
        return new BigDecimal(value);
    }
}

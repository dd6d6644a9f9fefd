package org.modetune.api.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The oracle is exact decimal arithmetic. */
class IntervalTest {
    private static final int TRIES = 100;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Random random = new Random(1);

    /** The binary exponents give ordinary results, results that underflow, and results that overflow. */
    @ParameterizedTest
    @CsvSource({"0, 0", "0, -60", "-530, -530", "-1060, 0", "-600, -600", "-600, 600", "600, 600", "1023, 1023"})
    void eachOperationEnclosesItsExactResults(int leftExponent, int rightExponent) {
        for (int k = 0; k < TRIES; k++) {
            Interval left = interval(leftExponent);
            Interval right = interval(rightExponent);
            double divisor = right.magnitude();
            for (BigDecimal a : ends(left)) {
                for (BigDecimal b : ends(right)) {
                    assertEncloses(left.plus(right), a.add(b), BigDecimal.ONE);
                    assertEncloses(left.times(right), a.multiply(b), BigDecimal.ONE);
                }
                assertEncloses(left.dividedBy(divisor), a, new BigDecimal(divisor));
                assertEncloses(left.negated(), a.negate(), BigDecimal.ONE);
                assertTrue(a.abs().compareTo(new BigDecimal(left.magnitude())) <= 0);
            }
        }
    }

    @Test
    void anOperationWidensByOneStepAndNoMore() {
        Interval six = new Interval(Math.nextDown(6.0), Math.nextUp(6.0));
        assertEquals(six, Interval.of(2).plus(Interval.of(4)));
        assertEquals(six, Interval.of(2).times(3));
        assertEquals(six, Interval.of(12).dividedBy(2));
    }

    @Test
    void zeroIsExactEvenBesideAnInfiniteEnd() {
        Interval wide = new Interval(1, INFINITY);
        assertEquals(wide, wide.plus(Interval.ZERO));
        assertEquals(wide, Interval.ZERO.plus(wide));
        assertEquals(Interval.ZERO, wide.times(0));
        assertEquals(Interval.ZERO, Interval.ZERO.times(wide));
        assertEquals(Interval.ZERO, Interval.ZERO.dividedBy(3));
    }

    @Test
    void anIntervalThatOnlyEndsAtZeroIsNotZero() {
        assertFalse(new Interval(0, 1).isZero());
        assertFalse(new Interval(-1, 0).isZero());
    }

    @Test
    void anUndefinedResultHasNoEnds() {
        assertEquals(Interval.of(Double.NaN), new Interval(0, 1).times(new Interval(1, INFINITY)));
    }

    private Interval interval(int exponent) {
        double a = Math.scalb(random.nextDouble(-2, 2), exponent);
        double b = Math.scalb(random.nextDouble(-2, 2), exponent);
        return new Interval(Math.min(a, b), Math.max(a, b));
    }

    private static List<BigDecimal> ends(Interval interval) {
        return List.of(new BigDecimal(interval.lower()), new BigDecimal(interval.upper()));
    }

    private static void assertEncloses(Interval interval, BigDecimal numerator, BigDecimal denominator) {
        assertTrue(
                interval.lower() == -INFINITY
                        || new BigDecimal(interval.lower())
                                        .multiply(denominator)
                                        .compareTo(numerator)
                                <= 0,
                interval::toString);
        assertTrue(
                interval.upper() == INFINITY
                        || new BigDecimal(interval.upper())
                                        .multiply(denominator)
                                        .compareTo(numerator)
                                >= 0,
                interval::toString);
    }
}

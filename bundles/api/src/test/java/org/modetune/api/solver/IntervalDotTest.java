package org.modetune.api.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The enclosure of a long sum of products, against exact arithmetic. */
class IntervalDotTest {
    @Test
    void holdsTheExactSumWhereTermsCancel() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double[] left = random.doubles(40, -1, 1).toArray();
            double[] right = random.doubles(40, -1, 1).toArray();
            right[39] = -Interval.dot(left, right, 39).lower() / left[39];
            assertEncloses(left, right);
        }
    }

    /** Each small term is just under half a unit of the sum's last place, so each is lost whole. */
    @Test
    void holdsTheExactSumWhereEveryRoundingGoesOneWay() {
        double[] left = new double[1000];
        Arrays.fill(left, 0x1.ffp-54);
        left[0] = 1;
        double[] ones = new double[1000];
        Arrays.fill(ones, 1);
        assertEncloses(left, ones);
        assertTrue(Interval.dot(left, ones, 1000).upper() < 1 + 1010 * 0x1p-53);
    }

    @Test
    void isZeroOnlyIfEveryProductIs() {
        assertEquals(Interval.ZERO, Interval.dot(new double[] {0, 3}, new double[] {2, 0}, 2));
        double[] tiny = new double[100];
        Arrays.fill(tiny, 1.5e-162);
        assertEncloses(tiny, tiny);
    }

    private static void assertEncloses(double[] left, double[] right) {
        BigDecimal exact = BigDecimal.ZERO;
        for (int k = 0; k < left.length; k++) {
            exact = exact.add(new BigDecimal(left[k]).multiply(new BigDecimal(right[k])));
        }
        Interval enclosure = Interval.dot(left, right, left.length);
        assertTrue(new BigDecimal(enclosure.lower()).compareTo(exact) <= 0);
        assertTrue(new BigDecimal(enclosure.upper()).compareTo(exact) >= 0);
    }
}

package org.modetune.updating.numerics.extended;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The oracle is BigDecimal, in which sums and products of doubles are exact. */
class BallTest {
    @Property(tries = 300, seed = "1")
    void aChainOfOperationsEnclosesItsExactResultTightly(@ForAll long seed) {
        Random random = new Random(seed);
        Ball ball = Ball.ONE;
        BigDecimal exact = BigDecimal.ONE;
        for (int step = 0; step < 12; step++) {
            double a = random.nextGaussian() * Math.pow(10, random.nextInt(9) - 4);
            double b = random.nextGaussian();
            Ball operand = Ball.of(a).times(b);
            BigDecimal exactOperand = new BigDecimal(a).multiply(new BigDecimal(b));
            boolean adds = random.nextBoolean();
            ball = adds ? ball.plus(operand) : ball.times(operand);
            exact = adds ? exact.add(exactOperand) : exact.multiply(exactOperand);
            assertEncloses(ball, exact);
        }
        assertTrue(ball.radius() < 1e-24 * ball.magnitude());
    }

    @Property(tries = 200, seed = "2")
    void aReciprocalEnclosesThatOfBothEnds(@ForAll long seed) {
        Random random = new Random(seed);
        Ball middle = Ball.of(random.nextGaussian()).times(random.nextGaussian());
        double radius = random.nextBoolean() ? 0 : 1e-3 * Math.abs(middle.high());
        Ball reciprocal = new Ball(middle.high(), middle.low(), radius).reciprocal();
        for (double offset : new double[] {-radius, radius}) {
            assertEncloses(
                    reciprocal,
                    BigDecimal.ONE.divide(middleOf(middle).add(new BigDecimal(offset)), new MathContext(80)));
        }
    }

    @Test
    void theOperandsOwnRadiiAreCarried() {
        Ball wide = new Ball(3, 0, 0.5);
        assertEncloses(wide.times(new Ball(-2, 0, 0.25)), new BigDecimal("-7.875"));
        assertEncloses(wide.plus(wide), new BigDecimal(7));
    }

    @Test
    void aProductThatUnderflowsIsNotTakenForZero() {
        double tiny = 1e-200;
        assertEncloses(Ball.of(tiny).times(tiny), new BigDecimal(tiny).pow(2));
    }

    @Test
    void theReciprocalOfWhatMayBeZeroIsNotFinite() {
        assertFalse(Double.isFinite(new Ball(1, 0, 2).reciprocal().magnitude()));
    }

    private static BigDecimal middleOf(Ball ball) {
        return new BigDecimal(ball.high()).add(new BigDecimal(ball.low()));
    }

    private static void assertEncloses(Ball ball, BigDecimal exact) {
        assertTrue(exact.subtract(middleOf(ball)).abs().compareTo(new BigDecimal(ball.radius())) <= 0, ball.toString());
        assertTrue(new BigDecimal(ball.lower()).compareTo(exact) <= 0, ball.toString());
        assertTrue(new BigDecimal(ball.upper()).compareTo(exact) >= 0, ball.toString());
    }
}

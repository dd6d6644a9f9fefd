package org.modetune.updating.numerics.extended;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.modetune.linalg.Vectors;
import org.modetune.updating.Fixtures;

/** The oracle is Gaussian elimination with 120 digits. */
class EliminationTest {
    private static final MathContext DIGITS = new MathContext(120);

    @Property(tries = 60, seed = "3")
    void whatIsLeftLiesJustBelowTheExactSchurComplement(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 6 + random.nextInt(30);
        int kept = 1 + random.nextInt(4);
        BigDecimal[][] exact = zeros(size);
        QuadraticForm form = new QuadraticForm(random.doubles(size, 0.1, 100).toArray());
        for (int k = 0; k < 4 * size; k++) {
            int i = k < size ? k : random.nextInt(size);
            int j = k < size ? k : random.nextInt(size);
            double entry = random.nextGaussian();
            form.addEntry(i, j, Ball.of(entry));
            exact[i][j] = exact[i][j].add(new BigDecimal(entry));
            exact[j][i] = exact[i][j];
        }
        Elimination elimination =
                Elimination.of(form, size - kept, Fixtures.SERIAL).orElseThrow();
        assertEquals(eliminate(exact, 0, size - kept), elimination.positiveCount());

        double[] rest = elimination.rest(0);
        double largest = Vectors.maxAbs(rest);
        for (int e = 0; e < rest.length; e++) {
            BigDecimal[] row = exact[size - kept + e / kept];
            row[size - kept + e % kept] = row[size - kept + e % kept].subtract(new BigDecimal(rest[e]));
            assertEquals(0, row[size - kept + e % kept].doubleValue(), 1e-12 * largest);
        }
        assertEquals(kept, eliminate(exact, size - kept, size), "the difference is positive definite");
    }

    @Test
    void aSpringBesideALinkThatIsTenToTheEighteenTimesStifferIsSeen() {
        assertEquals(2, linkedPair(Ball.ONE).positiveCount());
        assertEquals(1, linkedPair(Ball.of(-1)).positiveCount());
    }

    @Test
    void aSingularMatrixAndOneThatMayBeAreNotCalledDefinite() {
        assertEquals(1, linkedPair(Ball.ZERO).positiveCount());
        assertEquals(1, linkedPair(new Ball(1, 0, 1.5)).positiveCount());
    }

    /** Two squares in three variables are singular, but their factor as rounded may end in a pivot of either sign. */
    @Property(tries = 100, seed = "4")
    void roundingNeverMakesASingularMatrixDefinite(@ForAll long seed) {
        Random random = new Random(seed);
        QuadraticForm form = new QuadraticForm(new double[3]);
        for (int square = 0; square < 2; square++) {
            double[] root = random.doubles(3, -1, 1).map(entry -> (float) entry).toArray();
            for (int i = 0; i < 3; i++) {
                for (int j = 0; j <= i; j++) {
                    form.addEntry(i, j, Ball.of(root[i] * root[j]));
                }
            }
        }
        assertEquals(2, Elimination.of(form, 3, Fixtures.SERIAL).orElseThrow().positiveCount());
    }

    @Test
    void anEntryThatOverflowsProvesNothing() {
        QuadraticForm form = new QuadraticForm(new double[1]);
        form.addSquare(0, Ball.of(1e200).squared());
        assertTrue(Elimination.of(form, 1, Fixtures.SERIAL).isEmpty());
    }

    private static Elimination linkedPair(Ball spring) {
        QuadraticForm form = new QuadraticForm(new double[] {1e18, 1e18});
        form.addSquare(new int[] {0, 1}, new Ball[] {Ball.ONE, Ball.of(-1)}, Ball.of(1e18));
        form.addSquare(0, spring);
        return Elimination.of(form, 2, Fixtures.SERIAL).orElseThrow();
    }

    private static BigDecimal[][] zeros(int size) {
        BigDecimal[][] matrix = new BigDecimal[size][size];
        Arrays.stream(matrix).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
        return matrix;
    }

    /** Eliminates some variables in place, and returns how many pivots were positive. */
    private static int eliminate(BigDecimal[][] matrix, int from, int to) {
        int positive = 0;
        for (int k = from; k < to; k++) {
            positive += matrix[k][k].signum() > 0 ? 1 : 0;
            for (int i = k + 1; i < matrix.length; i++) {
                BigDecimal multiplier = matrix[i][k].divide(matrix[k][k], DIGITS);
                for (int j = k + 1; j < matrix.length; j++) {
                    matrix[i][j] = matrix[i][j].subtract(multiplier.multiply(matrix[k][j]), DIGITS);
                }
            }
        }
        return positive;
    }
}

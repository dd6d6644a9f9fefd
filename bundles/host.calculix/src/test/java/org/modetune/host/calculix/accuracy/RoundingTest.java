package org.modetune.host.calculix.accuracy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.host.calculix.program.Row;

class RoundingTest {
    private static final int NODES = 400;
    private static final List<Row> ROWS = IntStream.range(0, 3 * NODES)
            .mapToObj(row -> new Row(row / 3 + 1, row % 3 + 1, false))
            .toList();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void theBoundOnAnEnergysErrorHoldsAndIsFarBelowThatOfTheEntriesForASmoothShape(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        SymmetricMatrix exact = chain(random);
        SymmetricMatrix printed = printed(exact);
        Rounding rounding = new Rounding(ROWS, node -> true, printed);
        SymmetricMatrix balanced = rounding.balanced(printed);
        SymmetricMatrix error = balanced.plus(-1, exact);
        double[] smooth = IntStream.range(0, 3 * NODES)
                .mapToDouble(row -> (row % 3 + 1) * Math.sin(Math.PI * (row / 3 + 1) / (NODES + 1) + row % 3))
                .toArray();
        double[] rough = random.doubles(3 * NODES, -1, 1).toArray();

        for (double[] shape : List.of(smooth, rough)) {
            double actual = Math.abs(energy(error, shape, term -> term));
            assertTrue(0 < actual && actual <= rounding.energyError(balanced, shape), "the error is " + actual);
        }
        // Neighbours differ by about π / 400 of the largest motion, and the two ends add as much again.
        double byEntries = RoundingBound.ENTRY_ERROR * energy(balanced, smooth, Math::abs);
        assertTrue(rounding.energyError(balanced, smooth) < byEntries / 30);
    }

    @Test
    void anUnbalancedMatrixIsChargedWithTheForcesOfItsRigidTranslation() {
        SymmetricMatrix exact = chain(new SplittableRandom(1));
        SymmetricMatrix.Builder springs = SymmetricMatrix.builder(3 * NODES);
        IntStream.range(0, 3 * NODES).forEach(row -> springs.add(row, row, 100));
        SymmetricMatrix grounded = exact.plus(1, springs.build());
        double[] translation = new double[3 * NODES];
        Arrays.fill(translation, 1);

        double bound = new Rounding(ROWS, node -> true, grounded).energyError(grounded, translation);
        assertTrue(bound >= 100 * 3 * NODES, "the bound is " + bound);
    }

    /** Whole numbers of 15 digits, so the sums are exact. The blocks between nodes are not symmetric, as in a solid. */
    private static SymmetricMatrix chain(SplittableRandom random) {
        SymmetricMatrix.Builder matrix = SymmetricMatrix.builder(3 * NODES);
        long twist = random.nextLong(100_000_000_000_000L, 200_000_000_000_000L);
        for (int first = 0; first < 3 * (NODES - 1); first += 3) {
            for (int a = 0; a < 3; a++) {
                for (int b = 0; b <= a; b++) {
                    long spring = random.nextLong(300_000_000_000_000L, 900_000_000_000_000L);
                    matrix.add(first + a, first + b, (double) spring)
                            .add(first + 3 + a, first + 3 + b, (double) spring);
                    matrix.add(first + 3 + a, first + b, (double) (a == b ? -spring : twist - spring));
                    if (a != b) {
                        matrix.add(first + 3 + b, first + a, (double) (-twist - spring));
                    }
                }
            }
        }
        return matrix.build();
    }

    private static SymmetricMatrix printed(SymmetricMatrix exact) {
        SymmetricMatrix.Builder printed = SymmetricMatrix.builder(exact.size());
        exact.forEachEntry((row, column, value) ->
                printed.add(row, column, new BigDecimal(value, new MathContext(14)).doubleValue()));
        return printed.build();
    }

    private static double energy(SymmetricMatrix matrix, double[] shape, DoubleUnaryOperator counted) {
        Sums sum = new Sums(1);
        matrix.forEachEntry((row, column, value) ->
                sum.add(0, counted.applyAsDouble((row == column ? 1 : 2) * value * shape[row] * shape[column])));
        return sum.get(0);
    }
}

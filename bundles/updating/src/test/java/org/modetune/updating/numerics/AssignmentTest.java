package org.modetune.updating.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class AssignmentTest {
    @Property(tries = 200, seed = "5")
    void matchesAnExhaustiveSearch(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int rows, @ForAll @IntRange(max = 2) int spare) {
        Random random = new Random(seed);
        double[][] cost = Stream.generate(
                        () -> random.ints(rows + spare, 0, 9).asDoubleStream().toArray())
                .limit(rows)
                .toArray(double[][]::new);
        int[] columns = Assignment.cheapest(cost);
        assertEquals(rows, Arrays.stream(columns).distinct().count());
        assertEquals(
                least(cost, 0, 0),
                IntStream.range(0, rows)
                        .mapToDouble(row -> cost[row][columns[row]])
                        .sum());
    }

    private static double least(double[][] cost, int row, int used) {
        return row == cost.length
                ? 0
                : IntStream.range(0, cost[0].length)
                        .filter(column -> (used & (1 << column)) == 0)
                        .mapToDouble(column -> cost[row][column] + least(cost, row + 1, used | (1 << column)))
                        .min()
                        .orElseThrow();
    }
}

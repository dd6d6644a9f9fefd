package org.modetune.updating.search;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.updating.objective.LogScale;

/** Points from which to search. */
public final class Starts {
    private Starts() {}

    /**
     * Returns seeded points within the bounds, spread evenly in the logarithm of each value. They are a shifted Kronecker
     * sequence, so the first few of them are spread as evenly as all.
     */
    public static List<double[]> within(List<Bounds> bounds, int count, long seed) {
        double[] shifts = new Random(seed).doubles(bounds.size()).toArray();
        double[] strides = IntStream.iterate(2, number -> number + 1)
                .filter(Starts::isPrime)
                .limit(bounds.size())
                .mapToDouble(Math::sqrt)
                .toArray();
        return IntStream.range(0, count)
                .mapToObj(k -> IntStream.range(0, bounds.size())
                        .mapToDouble(j ->
                                LogScale.of(bounds.get(j)).at(bounds.get(j), (shifts[j] + k * strides[j]) % 1))
                        .toArray())
                .toList();
    }

    private static boolean isPrime(int number) {
        return IntStream.rangeClosed(2, (int) Math.sqrt(number)).noneMatch(divisor -> number % divisor == 0);
    }
}

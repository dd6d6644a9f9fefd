package org.modetune.updating.pretest;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.linalg.Vectors;

/** Sorts the parameters that cannot be told apart into groups that have little to do with each other. */
final class Groups {
    /** Two such parameters belong together if their correlation is at least this share of the strongest that either has. */
    private static final double STRONG = 0.5;

    private Groups() {}

    /**
     * Returns the groups, each ascending and in the order of their first members. A parameter's strongest partner is in its group
     * even if that is determined well enough itself.
     */
    static List<List<Integer>> of(List<Vector> correlations, IntPredicate isTangled) {
        int size = correlations.size();
        int[] group = IntStream.range(0, size).toArray();
        for (int i : IntStream.range(0, size).filter(isTangled).toArray()) {
            double[] links =
                    Arrays.stream(correlations.get(i).toArray()).map(Math::abs).toArray();
            links[i] = 0;
            double strongest = Vectors.maxAbs(links);
            for (int j = 0; j < size; j++) {
                if (links[j] > 0 && links[j] >= (isTangled.test(j) ? STRONG : 1) * strongest) {
                    int kept = Math.min(group[i], group[j]);
                    int merged = Math.max(group[i], group[j]);
                    Arrays.setAll(group, k -> group[k] == merged ? kept : group[k]);
                }
            }
        }
        return IntStream.range(0, size)
                .mapToObj(first -> IntStream.range(0, size)
                        .filter(j -> group[j] == first)
                        .boxed()
                        .toList())
                .filter(members -> members.size() > 1)
                .toList();
    }
}

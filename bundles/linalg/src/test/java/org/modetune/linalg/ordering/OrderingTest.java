package org.modetune.linalg.ordering;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.modetune.linalg.Meshes;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.arrays.CompressedRows;
import org.modetune.linalg.parallel.Team;

class OrderingTest {
    @Test
    void aBarIsCutAlongOneOfItsSections() {
        Graph bar = Nodes.of(rows(Meshes.box(30, 7, 5, 1, 0))).graph;
        assertEquals(7 * 5, Bisection.of(bar).vertices(Bisection.SEPARATOR).length);
    }

    @Test
    void theRowsOfANodeAreFoundAlthoughSomeEntriesAreMissing() {
        for (double leftOut : new double[] {0, 0.01, 0.35}) {
            assertArrayEquals(
                    IntStream.rangeClosed(0, 125).map(node -> 3 * node).toArray(),
                    Nodes.of(rows(Meshes.box(5, 5, 5, 3, leftOut))).firstRow);
        }
    }

    /** Dissection takes n² operations on a solid of n nodes, and minimum degree is known to take more. */
    @Test
    void aSolidIsDissectedButALineIsNot() {
        assertTrue(shareOfMinimumDegree(Meshes.box(18, 18, 18, 1, 0)) < 0.7);
        assertEquals(1, shareOfMinimumDegree(Meshes.box(2000, 1, 1, 1, 0)));
    }

    private static double shareOfMinimumDegree(SparseMatrix matrix) {
        Graph graph = Nodes.of(rows(matrix)).graph;
        List<Front> plain =
                new MinimumDegree(graph.start, graph.neighbours, List.of(), graph.weights).eliminate(Team.ALONE);
        return Supernodes.operationCount(Ordering.cheapest(graph, Team.ALONE), graph.weights)
                / Supernodes.operationCount(plain, graph.weights);
    }

    /** The graphs have loose parts, hubs and dense blocks. The oracle eliminates one vertex at a time, with sets. */
    @Property(tries = 40, seed = "1")
    void aDissectionOfAnyGraphPredictsItsFillExactly(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 700) int size) {
        Graph graph = Nodes.of(randomGraph(seed, size)).graph;
        BitSet[] joined = new BitSet[graph.size()];
        for (int v = 0; v < graph.size(); v++) {
            joined[v] = setOf(Arrays.copyOfRange(graph.neighbours, graph.start[v], graph.start[v + 1]));
        }
        List<Front> fronts = new MinimumDegree(graph.start, graph.neighbours, List.of(), graph.weights)
                .eliminate(new NestedDissection(graph).stages(Team.ALONE), Team.ALONE);

        BitSet gone = new BitSet();
        for (Front front : Supernodes.inPostorder(fronts, graph.size())) {
            BitSet reached = new BitSet();
            for (int pivot : front.pivots().toArray()) {
                gone.flip(pivot);
                joined[pivot].andNot(gone);
                joined[pivot].stream().forEach(other -> joined[other].or(joined[pivot]));
                reached.or(joined[pivot]);
            }
            reached.andNot(gone);
            assertEquals(reached, setOf(front.border().toArray()));
        }
        assertEquals(graph.size(), gone.cardinality());
    }

    private static CompressedRows randomGraph(long seed, int size) {
        return CompressedRows.of(size, size, sink -> {
            Random random = new Random(seed);
            int reach = 1 + random.nextInt(size);
            int hubs = random.nextInt(3);
            int dense = random.nextInt(4) == 0 ? size / 3 : 0;
            double degree = 4 * random.nextDouble();
            for (int row = 0; row < size; row++) {
                sink.accept(row, row, 1);
                for (int column = 0; column < row; column++) {
                    if (column < hubs
                            || row < dense
                            || (row - column <= reach && random.nextDouble() < degree / reach)) {
                        sink.accept(row, column, 1);
                        sink.accept(column, row, 1);
                    }
                }
            }
        });
    }

    private static BitSet setOf(int[] members) {
        BitSet set = new BitSet();
        Arrays.stream(members).forEach(set::set);
        return set;
    }

    private static CompressedRows rows(SparseMatrix matrix) {
        return CompressedRows.of(matrix.rowCount(), matrix.columnCount(), sink -> matrix.forEachEntry(sink::accept));
    }
}

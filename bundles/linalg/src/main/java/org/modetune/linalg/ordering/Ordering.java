package org.modetune.linalg.ordering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modetune.linalg.arrays.CompressedRows;
import org.modetune.linalg.parallel.Team;

/**
 * An order of elimination, and the supernodes of the factor that it gives: runs of columns with the same rows.
 *
 * <p>A small matrix is ordered by minimum degree. A large one is reduced to its nodes, and ordered by nested dissection
 * or by minimum degree, whichever leaves less work. The result depends on the pattern alone.
 */
public final class Ordering {
    /** Up to these entries and operations, a dissection would take longer than it could save. */
    private static final int FEW_ENTRIES = 500_000;

    private static final double FEW_OPERATIONS = 2e9;

    /** Up to these edges between nodes, a dissection takes under a second, and is always finished. */
    private static final int FEW_EDGES = 1_000_000;

    /** With fewer operations for each edge between nodes, a factorisation takes about as long as a dissection. */
    private static final double CHEAP_FACTOR = 50_000;

    /**
     * A dissection's own fronts reach 1.5 to 3 times its first separator. On meshes where minimum degree stays within this
     * many, and its factor is cheap, a dissection saves next to nothing.
     */
    private static final double NARROW_FRONTS = 2.5;

    /** The place of each of the matrix's rows in the order. */
    public final int[] position;

    /** Each supernode's number of columns. */
    public final int[] widths;

    /** Each supernode's rows, as ascending places; its own columns come first. */
    public final int[][] rows;

    /** Takes supernodes of vertices that stand for the rows from {@code firstRow[vertex]} up to the next one's. */
    private Ordering(List<Front> supernodes, int[] firstRow) {
        position = new int[firstRow[firstRow.length - 1]];
        widths = new int[supernodes.size()];
        int[] rank = new int[firstRow.length - 1];
        int[] firstPlace = new int[firstRow.length];
        int ranked = 0;
        int placed = 0;
        for (int s = 0; s < widths.length; s++) {
            for (int vertex : supernodes.get(s).pivots().toArray()) {
                for (int row = firstRow[vertex]; row < firstRow[vertex + 1]; row++) {
                    position[row] = placed++;
                    widths[s]++;
                }
                rank[vertex] = ranked++;
                firstPlace[ranked] = placed;
            }
        }
        rows = new int[widths.length][];
        Arrays.setAll(rows, s -> places(supernodes.get(s), rank, firstPlace));
    }

    private static int[] places(Front supernode, int[] rank, int[] firstPlace) {
        IntList vertices = new IntList();
        vertices.addAll(supernode.pivots());
        vertices.addAll(supernode.border());
        int[] ranks = vertices.toArray();
        int count = 0;
        for (int k = 0; k < ranks.length; k++) {
            ranks[k] = rank[ranks[k]];
            count += firstPlace[ranks[k] + 1] - firstPlace[ranks[k]];
        }
        Arrays.sort(ranks);
        int[] places = new int[count];
        int next = 0;
        for (int own : ranks) {
            for (int place = firstPlace[own]; place < firstPlace[own + 1]; place++) {
                places[next++] = place;
            }
        }
        return places;
    }

    /** Orders a matrix with a symmetric pattern. */
    public static Ordering of(CompressedRows matrix, Team team) {
        if (matrix.columns.length <= FEW_ENTRIES) {
            int[] ones = ones(matrix.rowCount());
            List<Front> fronts = new MinimumDegree(matrix.start, matrix.columns, List.of(), ones).eliminate(team);
            if (Supernodes.operationCount(fronts, ones) <= FEW_OPERATIONS) {
                return ofRows(fronts, ones);
            }
        }
        return ofNodes(Nodes.of(matrix), team);
    }

    /** Orders a diagonal plus dense blocks, each on the distinct rows that its clique lists, by minimum degree. */
    public static Ordering ofCliques(int size, List<int[]> cliques, Team team) {
        int[] ones = ones(size);
        return ofRows(new MinimumDegree(new int[size + 1], new int[0], cliques, ones).eliminate(team), ones);
    }

    private static int[] ones(int size) {
        int[] ones = new int[size];
        Arrays.fill(ones, 1);
        return ones;
    }

    private static Ordering ofRows(List<Front> fronts, int[] ones) {
        return new Ordering(
                Supernodes.amalgamate(fronts, ones),
                IntStream.rangeClosed(0, ones.length).toArray());
    }

    private static Ordering ofNodes(Nodes nodes, Team team) {
        List<Front> supernodes = Supernodes.amalgamate(cheapest(nodes.graph, team), nodes.graph.weights);
        return new Ordering(Supernodes.inPostorder(supernodes, nodes.graph.size()), nodes.firstRow);
    }

    /** Eliminates by minimum degree, freely and, if that may pay, within the stages of a dissection. It returns the better. */
    static List<Front> cheapest(Graph graph, Team team) {
        List<Front> free = new ArrayList<>();
        List<NestedDissection> begun = new ArrayList<>();
        team.forEach(2, 100.0 * graph.edgeCount(), (task, worker) -> {
            if (task == 0) {
                free.addAll(eliminationOf(graph).eliminate(team));
            } else {
                begun.add(new NestedDissection(graph));
            }
        });
        NestedDissection dissection = begun.get(0);
        double operations = Supernodes.operationCount(free, graph.weights);
        if (graph.edgeCount() > FEW_EDGES
                && operations < CHEAP_FACTOR * graph.edgeCount()
                && Supernodes.largestFront(free, graph.weights) < NARROW_FRONTS * dissection.firstSeparator) {
            return free;
        }
        List<Front> staged = eliminationOf(graph).eliminate(dissection.stages(team), team);
        return operations <= Supernodes.operationCount(staged, graph.weights) ? free : staged;
    }

    private static MinimumDegree eliminationOf(Graph graph) {
        return new MinimumDegree(graph.start, graph.neighbours, List.of(), graph.weights);
    }
}

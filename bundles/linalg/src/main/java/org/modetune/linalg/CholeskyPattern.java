package org.modetune.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The ordering and the layout of a sparse Cholesky factor, which serve every matrix with the same pattern. Immutable.
 *
 * <p>The factor is stored as panels: runs of columns that share their rows, each a dense block.
 */
public final class CholeskyPattern {
    /** Wide enough for fast kernels; narrow enough to share a dense matrix among threads and to stop promptly. */
    private static final int MAX_WIDTH = 128;

    /** The place of each of the matrix's rows in the factor. */
    final int[] position;

    /** The panel of each of the factor's columns. */
    final int[] panelOf;

    /** Each panel's first column, and at the end the size. */
    final int[] firstColumn;

    /** Each panel's rows, ascending; its own columns come first. */
    final int[][] rows;

    /** For each panel, the earlier panels that have rows among its columns, in the order of {@link #schedule}. */
    final int[][] updaters;

    /** The panels, leaves first, so that neighbours in this order seldom wait for one another. */
    final int[] schedule;

    private CholeskyPattern(int size, List<MinimumDegree.Front> supernodes) {
        position = new int[size];
        int placed = 0;
        for (MinimumDegree.Front supernode : supernodes) {
            for (int variable : supernode.pivots().toArray()) {
                position[variable] = placed++;
            }
        }
        panelOf = new int[size];
        IntList firsts = new IntList();
        List<int[]> panelRows = new ArrayList<>();
        for (MinimumDegree.Front supernode : supernodes) {
            int[] all = sortedPositions(supernode);
            int width = supernode.pivots().size();
            int pieces = (width + MAX_WIDTH - 1) / MAX_WIDTH;
            for (long piece = 0; piece < pieces; piece++) {
                int from = (int) (width * piece / pieces);
                Arrays.fill(panelOf, all[from], all[0] + (int) (width * (piece + 1) / pieces), panelRows.size());
                firsts.add(all[from]);
                panelRows.add(Arrays.copyOfRange(all, from, all.length));
            }
        }
        firsts.add(size);
        firstColumn = firsts.toArray();
        rows = panelRows.toArray(int[][]::new);
        schedule = leavesFirst();
        updaters = findUpdaters();
    }

    /** Analyses the pattern of a symmetric matrix. */
    public static CholeskyPattern of(SparseMatrix matrix, Compute compute) {
        int[][] edges = new int[matrix.rowCount()][];
        Arrays.setAll(edges, matrix::columnsOf);
        return of(edges, List.of(), compute);
    }

    /** Analyses a matrix that is a diagonal plus dense blocks, each on the distinct rows that its clique lists. */
    public static CholeskyPattern ofCliques(int size, List<int[]> cliques, Compute compute) {
        return of(new int[size][0], cliques, compute);
    }

    private static CholeskyPattern of(int[][] edges, List<int[]> cliques, Compute compute) {
        List<MinimumDegree.Front> fronts = MinimumDegree.eliminate(edges, cliques, compute);
        return new CholeskyPattern(edges.length, Supernodes.amalgamate(edges.length, fronts));
    }

    private int[] sortedPositions(MinimumDegree.Front supernode) {
        IntList variables = new IntList();
        variables.addAll(supernode.pivots());
        variables.addAll(supernode.border());
        int[] positions = variables.toArray();
        Arrays.setAll(positions, k -> position[positions[k]]);
        Arrays.sort(positions);
        return positions;
    }

    private int[] leavesFirst() {
        int[] height = new int[rows.length];
        long[] keys = new long[rows.length];
        for (int panel = 0; panel < rows.length; panel++) {
            if (rows[panel].length > width(panel)) {
                int parent = panelOf[rows[panel][width(panel)]];
                height[parent] = Math.max(height[parent], height[panel] + 1);
            }
            keys[panel] = ((long) height[panel] << Integer.SIZE) | panel;
        }
        return Arrays.stream(keys).sorted().mapToInt(key -> (int) key).toArray();
    }

    private int[][] findUpdaters() {
        IntList[] lists = new IntList[rows.length];
        Arrays.setAll(lists, panel -> new IntList());
        for (int panel : schedule) {
            for (int k = width(panel); k < rows[panel].length; k++) {
                if (panelOf[rows[panel][k]] != panelOf[rows[panel][k - 1]]) {
                    lists[panelOf[rows[panel][k]]].add(panel);
                }
            }
        }
        return Arrays.stream(lists).map(IntList::toArray).toArray(int[][]::new);
    }

    int width(int panel) {
        return firstColumn[panel + 1] - firstColumn[panel];
    }

    public int size() {
        return position.length;
    }

    /** Returns the place of one of the matrix's rows in the order of elimination. */
    public int positionOf(int row) {
        return position[row];
    }

    /** Returns how many numbers the factor stores. */
    public double entryCount() {
        return IntStream.range(0, rows.length)
                .mapToDouble(panel -> (double) width(panel) * rows[panel].length)
                .sum();
    }

    /** Returns about how many arithmetic operations a factorisation takes. */
    public double operationCount() {
        double operations = 0;
        for (int panel = 0; panel < rows.length; panel++) {
            double meanRows = rows[panel].length - width(panel) / 2.0;
            operations += width(panel) * meanRows * meanRows;
        }
        return operations;
    }
}

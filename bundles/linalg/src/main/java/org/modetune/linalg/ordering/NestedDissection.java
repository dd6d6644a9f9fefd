package org.modetune.linalg.ordering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.modetune.linalg.parallel.Team;

/** Cuts a graph in two by a separator, and each side again, until the pieces are small (George, 1973). */
final class NestedDissection {
    /** Minimum degree orders a piece of this many vertices as well as further cuts would. */
    private static final int LEAF = 150;

    /** For each vertex of a separator, the number of its cut from 1. Others have 0. */
    private final int[] levels;

    private final List<Piece> halves;

    /** The weight of the separator that halves the whole graph, or 0 if none was found. */
    final int firstSeparator;

    /** Makes the first cut. */
    NestedDissection(Graph graph) {
        levels = new int[graph.size()];
        halves = new Piece(graph, IntStream.range(0, graph.size()).toArray()).cut(1, levels);
        firstSeparator = IntStream.range(0, graph.size())
                .map(v -> levels[v] * graph.weights[v])
                .sum();
    }

    /** A piece of the graph, and the numbers that its vertices have in the whole. */
    private static final class Piece {
        final Graph graph;
        final int[] names;

        Piece(Graph graph, int[] names) {
            this.graph = graph;
            this.names = names;
        }

        /** Gives the separator's vertices this level, and returns the sides that are to be cut again. */
        List<Piece> cut(int level, int[] levels) {
            Bisection bisection = Bisection.of(graph);
            List<int[]> sides = List.of(bisection.vertices(Bisection.LEFT), bisection.vertices(Bisection.RIGHT));
            if (sides.get(0).length == 0 || sides.get(1).length == 0) {
                return List.of();
            }
            for (int v : bisection.vertices(Bisection.SEPARATOR)) {
                levels[names[v]] = level;
            }
            List<Piece> pieces = new ArrayList<>();
            for (int[] side : sides) {
                if (side.length > LEAF) {
                    pieces.add(new Piece(
                            graph.on(side),
                            Arrays.stream(side).map(v -> names[v]).toArray()));
                }
            }
            return pieces;
        }
    }

    /**
     * Makes the other cuts, and returns the stage in which to eliminate each vertex: 0 in the smallest pieces, the last in the
     * first separator.
     */
    int[] stages(Team team) {
        List<Piece> pieces = halves;
        int level = 2;
        for (; !pieces.isEmpty(); level++) {
            pieces = cutAll(pieces, level, team);
        }
        int depth = level;
        return Arrays.stream(levels).map(own -> own == 0 ? 0 : depth - own).toArray();
    }

    private List<Piece> cutAll(List<Piece> pieces, int level, Team team) {
        List<List<Piece>> sides = new ArrayList<>(Collections.nCopies(pieces.size(), List.of()));
        team.forEach(pieces.size(), 100.0 * levels.length, (index, worker) -> {
            team.checkpoint();
            sides.set(index, pieces.get(index).cut(level, levels));
        });
        return sides.stream().flatMap(List::stream).toList();
    }
}

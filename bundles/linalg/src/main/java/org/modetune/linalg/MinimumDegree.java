package org.modetune.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A fill-reducing ordering by approximate minimum degree on the quotient graph, after Amestoy, Davis and Duff (1996).
 *
 * <p>The graph may be given as edges and as cliques. A clique is an element from the start, so a dense block costs
 * its size and not its square. Each elimination also yields the pattern of its columns in the factor.
 */
final class MinimumDegree {
    private static final int[] NONE = {};

    /** Variables that are eliminated together, and the later variables in their columns of the factor. */
    record Front(IntList pivots, IntList border) {}

    private final int size;
    private final IntList[] neighbours;
    private final IntList[] elementsOf;

    /** The variables that each principal variable stands for; empty once it is merged or eliminated. */
    private final IntList[] merged;

    /** An element's variables; {@link #NONE} once it is absorbed. A pivot's element has the pivot's number. */
    private final int[][] members;

    private final int[] elementWeight;
    private final int[] outsideWeight;
    private final int[] elementSeen;
    private final int[] variableSeen;
    private final DegreeQueue queue;
    private int stamp;
    private int remaining;

    private MinimumDegree(int[][] edges, List<int[]> cliques) {
        size = edges.length;
        remaining = size;
        neighbours = new IntList[size];
        elementsOf = new IntList[size];
        merged = new IntList[size];
        members = new int[size + cliques.size()][];
        Arrays.fill(members, NONE);
        elementWeight = new int[members.length];
        outsideWeight = new int[members.length];
        elementSeen = new int[members.length];
        variableSeen = new int[size];
        long[] degree = new long[size];
        for (int i = 0; i < size; i++) {
            int self = i;
            neighbours[i] = IntList.of(edges[i]);
            neighbours[i].retain(other -> other != self);
            elementsOf[i] = new IntList();
            merged[i] = IntList.of(i);
            degree[i] = neighbours[i].size();
        }
        for (int element = size; element < members.length; element++) {
            members[element] = cliques.get(element - size);
            elementWeight[element] = members[element].length;
            for (int i : members[element]) {
                elementsOf[i].add(element);
                degree[i] += members[element].length - 1;
            }
        }
        queue = new DegreeQueue(size);
        for (int i = 0; i < size; i++) {
            queue.insert(i, (int) Math.min(degree[i], size - 1));
        }
    }

    /** Returns the fronts in the order of elimination. {@code edges} lists each variable's neighbours, both ways. */
    static List<Front> eliminate(int[][] edges, List<int[]> cliques, Compute compute) {
        MinimumDegree graph = new MinimumDegree(edges, cliques);
        List<Front> fronts = new ArrayList<>();
        while (graph.remaining > 0) {
            compute.checkpoint();
            fronts.add(graph.eliminate(graph.queue.removeLowest()));
        }
        return fronts;
    }

    private Front eliminate(int pivot) {
        IntList pivots = new IntList();
        merged[pivot].moveTo(pivots);
        IntList reach = absorbNeighbourhood(pivot);
        weighElementsOutside(reach);
        int[] outside = new int[reach.size()];
        long[] signatures = new long[reach.size()];
        for (int k = 0; k < reach.size(); k++) {
            int i = reach.get(k);
            outside[k] = prune(i);
            if (outside[k] == 0) {
                merged[i].moveTo(pivots);
            }
            elementsOf[i].add(pivot);
            signatures[k] = ((long) (neighbours[i].sum() + elementsOf[i].sum()) << Integer.SIZE) | i;
        }
        mergeTwins(signatures);
        remaining -= pivots.size();

        IntList border = new IntList();
        for (int k = 0; k < reach.size(); k++) {
            border.addAll(merged[reach.get(k)]);
        }
        for (int k = 0; k < reach.size(); k++) {
            int i = reach.get(k);
            if (weight(i) > 0) {
                int bound = Math.min(queue.degreeOf(i), outside[k]) + border.size();
                queue.insert(i, Math.min(bound, remaining) - weight(i));
            }
        }
        reach.retain(i -> weight(i) > 0);
        members[pivot] = reach.toArray();
        elementWeight[pivot] = border.size();
        return new Front(pivots, border);
    }

    private int weight(int variable) {
        return merged[variable].size();
    }

    /** Returns the variables that the pivot reaches, marked with a new stamp, and absorbs the pivot's elements. */
    private IntList absorbNeighbourhood(int pivot) {
        stamp++;
        IntList reach = new IntList();
        collect(neighbours[pivot].toArray(), reach);
        for (int element : elementsOf[pivot].toArray()) {
            collect(members[element], reach);
            members[element] = NONE;
        }
        return reach;
    }

    private void collect(int[] variables, IntList reach) {
        for (int i : variables) {
            if (weight(i) > 0 && variableSeen[i] != stamp) {
                variableSeen[i] = stamp;
                queue.remove(i);
                reach.add(i);
            }
        }
    }

    private void weighElementsOutside(IntList reach) {
        for (int k = 0; k < reach.size(); k++) {
            int i = reach.get(k);
            for (int e = 0; e < elementsOf[i].size(); e++) {
                int element = elementsOf[i].get(e);
                if (elementSeen[element] != stamp) {
                    elementSeen[element] = stamp;
                    outsideWeight[element] = elementWeight[element];
                }
                outsideWeight[element] -= weight(i);
            }
        }
    }

    /** Drops what the new element covers from a variable's lists, and returns a bound on its degree outside it. */
    private int prune(int i) {
        elementsOf[i].retain(element -> members[element].length > 0 && outsideWeight[element] > 0);
        neighbours[i].retain(other -> weight(other) > 0 && variableSeen[other] != stamp);
        long degree = 0;
        for (int e = 0; e < elementsOf[i].size(); e++) {
            degree += outsideWeight[elementsOf[i].get(e)];
        }
        for (int k = 0; k < neighbours[i].size(); k++) {
            degree += weight(neighbours[i].get(k));
        }
        return (int) Math.min(degree, size);
    }

    /** Merges variables with the same lists. A signature is a hash of the lists above the variable's number. */
    private void mergeTwins(long[] signatures) {
        Arrays.sort(signatures);
        for (int a = 0; a < signatures.length; a++) {
            int i = (int) signatures[a];
            long hash = signatures[a] >> Integer.SIZE;
            for (int b = a + 1; weight(i) > 0 && b < signatures.length && signatures[b] >> Integer.SIZE == hash; b++) {
                int j = (int) signatures[b];
                if (weight(j) > 0 && elementsOf[i].sameAs(elementsOf[j]) && neighbours[i].sameAs(neighbours[j])) {
                    merged[j].moveTo(merged[i]);
                }
            }
        }
    }
}

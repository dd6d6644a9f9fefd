package org.modetune.updating.numerics.extended;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.modetune.linalg.Compute;

/** The symbolic phase of a multifrontal elimination: which variables are eliminated together, and whom they touch. */
final class Fronts {
    /** A front takes in a further column if that adds no more than so many rows, or this share of them. */
    private static final int FEW_ROWS = 4;

    private static final double SMALL_SHARE = 0.05;

    /**
     * A dense matrix on some variables, descending. So its pivots come last, and what they leave is its leading part.
     */
    static final class Front {
        final int[] variables;
        final int pivotCount;

        Front(int[] variables, int pivotCount) {
            this.variables = variables;
            this.pivotCount = pivotCount;
        }

        int keptCount() {
            return variables.length - pivotCount;
        }

        double operationCount() {
            double mean = variables.length - pivotCount / 2.0;
            return pivotCount * mean * mean / 2;
        }
    }

    final List<Front> inOrder = new ArrayList<>();

    /** The most terms that the form has in one column. */
    int mostTerms;

    Fronts(QuadraticForm form, int eliminated, Compute compute) {
        Map<Integer, BitSet> handedDown = new HashMap<>();
        BitSet previous = new BitSet();
        int first = 0;
        for (int column = 0; column < form.size(); column++) {
            BitSet rows = Objects.requireNonNullElseGet(handedDown.remove(column), BitSet::new);
            int[] terms = {0};
            form.forEachInColumn(column, (row, high, low) -> {
                rows.set(row);
                terms[0]++;
            });
            mostTerms = Math.max(mostTerms, terms[0]);
            rows.clear(column);
            if (column > 0 && column <= eliminated && (column == eliminated || !continues(previous, column, rows))) {
                compute.checkpoint();
                inOrder.add(front(first, column, previous));
                first = column;
            }
            if (column < eliminated && !rows.isEmpty()) {
                handedDown
                        .computeIfAbsent(rows.nextSetBit(0), parent -> new BitSet())
                        .or(rows);
            }
            previous = rows;
        }
        if (first < eliminated) {
            inOrder.add(front(first, eliminated, previous));
        }
    }

    private static boolean continues(BitSet previous, int column, BitSet rows) {
        int count = rows.cardinality();
        return previous.nextSetBit(0) == column
                && count - (previous.cardinality() - 1) <= Math.max(FEW_ROWS, SMALL_SHARE * count);
    }

    private static Front front(int first, int end, BitSet below) {
        int[] ascending =
                IntStream.concat(IntStream.range(first, end), below.stream()).toArray();
        return new Front(
                IntStream.range(0, ascending.length)
                        .map(k -> ascending[ascending.length - 1 - k])
                        .toArray(),
                end - first);
    }

    double entryCount() {
        return inOrder.stream()
                .mapToDouble(front -> (double) front.pivotCount * front.variables.length)
                .sum();
    }

    int largest() {
        return inOrder.stream().mapToInt(front -> front.variables.length).max().orElse(0);
    }
}

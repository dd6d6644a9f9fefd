package org.modetune.updating.numerics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The linear assignment problem, by shortest augmenting paths (the Hungarian method). */
public final class Assignment {
    private final double[][] cost;
    private final int columns;
    private final double[] rowPrice;
    private final double[] columnPrice;
    private final int[] columnOf;
    private final int[] rowOf;

    private Assignment(double[][] cost) {
        this.cost = cost;
        columns = cost[0].length;
        rowPrice = new double[cost.length];
        columnPrice = new double[columns];
        columnOf = new int[cost.length];
        rowOf = new int[columns];
        Arrays.fill(rowOf, -1);
        Arrays.fill(columnOf, -1);
    }

    /** Returns a different column for each row, at the least total cost. There are at least as many columns as rows. */
    public static int[] cheapest(double[][] cost) {
        Assignment assignment = new Assignment(cost);
        IntStream.range(0, cost.length).forEach(assignment::place);
        return assignment.columnOf;
    }

    private void place(int newRow) {
        double[] distance = new double[columns];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        int[] cameFrom = new int[columns];
        BitSet reached = new BitSet();
        int nearest = -1;
        double length = 0;
        for (int row = newRow; row >= 0; row = rowOf[nearest]) {
            nearest = -1;
            for (int c = reached.nextClearBit(0); c < columns; c = reached.nextClearBit(c + 1)) {
                double through = length + cost[row][c] - rowPrice[row] - columnPrice[c];
                if (!(through >= distance[c])) {
                    distance[c] = through;
                    cameFrom[c] = row;
                }
                nearest = nearest < 0 || distance[c] < distance[nearest] ? c : nearest;
            }
            reached.set(nearest);
            length = distance[nearest];
        }
        rowPrice[newRow] += length;
        for (int c : reached.stream().filter(column -> rowOf[column] >= 0).toArray()) {
            rowPrice[rowOf[c]] += length - distance[c];
            columnPrice[c] -= length - distance[c];
        }
        for (int c = nearest; c >= 0; ) {
            int row = cameFrom[c];
            int freed = columnOf[row];
            rowOf[c] = row;
            columnOf[row] = c;
            c = freed;
        }
    }
}

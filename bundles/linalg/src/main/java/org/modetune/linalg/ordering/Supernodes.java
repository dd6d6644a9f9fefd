package org.modetune.linalg.ordering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The tree of an elimination's fronts. Each variable stands for as many rows as its weight says. */
final class Supernodes {
    private Supernodes() {}

    /** Returns about how many arithmetic operations the factorisation takes. */
    static double operationCount(List<Front> fronts, int[] weights) {
        double operations = 0;
        for (Front front : fronts) {
            double width = front.pivots().weight(weights);
            double border = front.border().weight(weights);
            operations += width * (width * width / 3 + width * border + border * border);
        }
        return operations;
    }

    /** Returns the most rows that any front has. */
    static int largestFront(List<Front> fronts, int[] weights) {
        return fronts.stream()
                .mapToInt(
                        front -> front.pivots().weight(weights) + front.border().weight(weights))
                .max()
                .orElse(0);
    }

    /** Merges a front into its parent where that stores few zeros. Children stay before their parents. */
    static List<Front> amalgamate(List<Front> fronts, int[] weights) {
        int[] parents = parents(fronts, weights.length);
        double[] widths = new double[fronts.size()];
        double[] borders = new double[fronts.size()];
        Arrays.setAll(widths, f -> fronts.get(f).pivots().weight(weights));
        Arrays.setAll(borders, f -> fronts.get(f).border().weight(weights));
        double[] zeros = new double[fronts.size()];
        List<Front> supernodes = new ArrayList<>();
        for (int f = 0; f < fronts.size(); f++) {
            int parent = parents[f];
            if (parent < fronts.size()) {
                double width = widths[f] + widths[parent];
                double newRows = widths[parent] + borders[parent] - borders[f];
                double stored = zeros[f] + zeros[parent] + newRows * widths[f];
                if (stored <= tolerableShare(width) * width * (width / 2 + borders[parent])) {
                    zeros[parent] = stored;
                    widths[parent] = width;
                    fronts.get(f).pivots().moveTo(fronts.get(parent).pivots());
                    continue;
                }
            }
            supernodes.add(fronts.get(f));
        }
        return supernodes;
    }

    /** Narrow supernodes are slow for each entry, so they may carry more zeros. */
    private static double tolerableShare(double width) {
        return width <= 16 ? 0.5 : width <= 48 ? 0.2 : 0.05;
    }

    /** Returns the fronts so that each subtree is a run that ends in its root. The factor keeps its size. */
    static List<Front> inPostorder(List<Front> fronts, int size) {
        int[] parents = parents(fronts, size);
        int[] subtree = new int[fronts.size() + 1];
        for (int f = 0; f < fronts.size(); f++) {
            subtree[f]++;
            subtree[parents[f]] += subtree[f];
        }
        int[] freeEnd = new int[fronts.size() + 1];
        freeEnd[fronts.size()] = fronts.size();
        List<Front> ordered = new ArrayList<>(fronts);
        for (int f = fronts.size() - 1; f >= 0; f--) {
            freeEnd[f] = freeEnd[parents[f]] - 1;
            freeEnd[parents[f]] -= subtree[f];
            ordered.set(freeEnd[f], fronts.get(f));
        }
        return ordered;
    }

    /** A front's parent is the first that has a pivot in its border. A root gets the number of fronts. */
    private static int[] parents(List<Front> fronts, int size) {
        int[] frontOf = new int[size];
        int[] parents = new int[fronts.size()];
        for (int f = fronts.size() - 1; f >= 0; f--) {
            for (int variable : fronts.get(f).pivots().toArray()) {
                frontOf[variable] = f;
            }
            IntList border = fronts.get(f).border();
            parents[f] = fronts.size();
            for (int k = 0; k < border.size(); k++) {
                parents[f] = Math.min(parents[f], frontOf[border.get(k)]);
            }
        }
        return parents;
    }
}

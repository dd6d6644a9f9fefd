package org.modetune.linalg;

import java.util.ArrayList;
import java.util.List;

/** Joins the fronts of an elimination into supernodes that are wide enough for dense kernels. */
final class Supernodes {
    private Supernodes() {}

    /** Merges a front into its parent where that stores few zeros. Children stay before their parents. */
    static List<MinimumDegree.Front> amalgamate(int size, List<MinimumDegree.Front> fronts) {
        int[] frontOf = new int[size];
        for (int f = 0; f < fronts.size(); f++) {
            for (int variable : fronts.get(f).pivots().toArray()) {
                frontOf[variable] = f;
            }
        }
        double[] zeros = new double[fronts.size()];
        List<MinimumDegree.Front> supernodes = new ArrayList<>();
        for (int f = 0; f < fronts.size(); f++) {
            MinimumDegree.Front child = fronts.get(f);
            int parent = fronts.size();
            for (int k = 0; k < child.border().size(); k++) {
                parent = Math.min(parent, frontOf[child.border().get(k)]);
            }
            if (parent < fronts.size()) {
                MinimumDegree.Front above = fronts.get(parent);
                double width = child.pivots().size() + above.pivots().size();
                double newRows = above.pivots().size()
                        + above.border().size()
                        - child.border().size();
                double stored =
                        zeros[f] + zeros[parent] + newRows * child.pivots().size();
                if (stored
                        <= tolerableShare(width)
                                * width
                                * (width / 2 + above.border().size())) {
                    zeros[parent] = stored;
                    child.pivots().moveTo(above.pivots());
                    continue;
                }
            }
            supernodes.add(child);
        }
        return supernodes;
    }

    /** Narrow supernodes are slow for each entry, so they may carry more zeros. */
    private static double tolerableShare(double width) {
        return width <= 16 ? 0.5 : width <= 48 ? 0.2 : 0.05;
    }
}

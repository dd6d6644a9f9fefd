package org.modetune.updating.model;

import java.util.List;
import org.modetune.linalg.Compute;

/** Tells a negative eigenvalue that is real from the rounding of a rigid-body mode's. */
public final class Stability {
    private static final int MOST_RIGID_MODES = 6;

    /** An eigenvalue below this share of the terms that cancel in it is zero in double precision. */
    private static final double CANCELLED = 1e-13;

    /** No export rounds an eigenvalue by more than this share of those terms. */
    private static final double COARSEST = 1e-4;

    /** Rounded rigid-body modes lie within the first factor of the lowest, and the elastic modes beyond the second. */
    private static final double CLUSTER = 20;

    private static final double GAP = 400;

    /** A mode whose eigenvalue is below this share of the next one's is as good as rigid, however it is supported. */
    private static final double APART = 1e-7;

    private Stability() {}

    /** Returns how many of a stable structure's lowest modes, of which more than six are given if it has them, are rigid. */
    public static int rigidCount(Structure structure, List<NaturalMode> modes) {
        double rounding = -CLUSTER * modes.get(0).eigenvalue();
        int count = 0;
        for (int k = 0; k < modes.size(); k++) {
            double size = modes.get(k).eigenvalue();
            double next = k + 1 < modes.size() ? modes.get(k + 1).eigenvalue() : 0;
            boolean isRounding = size <= rounding
                    || (size < next / GAP
                            && size
                                    < CANCELLED
                                            * structure.grossEnergy(modes.get(k).shape()));
            count = size <= 0 || isRounding || (k < MOST_RIGID_MODES && size < APART * next) ? k + 1 : count;
        }
        return count;
    }

    /** Tells whether one of the nominal model's lowest modes has a negative strain energy. */
    public static boolean isUnstable(NominalModel model, NaturalMode mode, Compute compute) {
        double size = -mode.eigenvalue();
        double gross = size > 0 ? model.structure().grossEnergy(mode.shape()) : 0;
        if (!(size > CANCELLED * gross)) {
            return false;
        }
        return size > COARSEST * gross
                || model.modesAt(new double[0]).lowest(MOST_RIGID_MODES + 1, compute).stream()
                        .dropWhile(other -> other.eigenvalue() < CLUSTER * size)
                        .findFirst()
                        .map(elastic -> elastic.eigenvalue() < GAP * size)
                        .orElse(true);
    }
}

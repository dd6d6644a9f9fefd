package org.modetune.updating.search;

import java.util.List;
import org.modetune.linalg.Compute;
import org.modetune.updating.numerics.Linearisation;
import org.modetune.updating.objective.Chart;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.LogScale;
import org.modetune.updating.objective.Unknowns;

/** The surroundings of a known minimum, from which a descent can only end at that minimum. */
public final class Basin {
    /** A point is in it if the minimum's quadratic model predicts its rise to within this share, and it is near. */
    private static final double AGREEMENT = 0.25;

    /** In the logarithm of each value. */
    private static final double NEAR = 0.1;

    /** Values that differ by less than this share are equal, as far as a rough descent can tell. */
    private static final double SAME_VALUE = 1e-3;

    private final Fit minimum;
    private final Chart chart;
    private final Linearisation model;
    private final List<LogScale> scales;

    public Basin(Unknowns unknowns, Fit minimum, Compute compute) {
        this.minimum = minimum;
        chart = new Chart(unknowns, minimum.theta());
        model = chart.scaled(minimum.linearise(compute));
        scales = unknowns.bounds().stream().map(LogScale::of).toList();
    }

    public boolean holds(Fit fit) {
        double[] step = new double[scales.size()];
        for (int j = 0; j < step.length; j++) {
            if (Math.abs(scales.get(j).distance(minimum.theta()[j], fit.theta()[j])) > NEAR) {
                return false;
            }
            step[j] = chart.coordinate(j, fit.theta()[j]);
        }
        double rise = fit.value() - minimum.value();
        return Math.abs(rise + model.predictedFall(step))
                <= AGREEMENT * rise + SAME_VALUE * minimum.value() + minimum.roundingLevel();
    }
}

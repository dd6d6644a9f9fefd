package org.modetune.updating.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;
import org.modetune.api.update.Rival;
import org.modetune.linalg.Compute;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.LogScale;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.objective.TestMode;
import org.modetune.updating.objective.Unknowns;

/** Tells distinct minima from points of one valley. */
public final class Rivals {
    /** Points whose values all differ by less than this share are the same point. */
    private static final double CLOSE = 5e-3;

    /** Two minima are distinct if the misfit between them rises by this share of the level above both. */
    private static final double RIDGE = 1e-3;

    private static final int MOST = 10;

    private Rivals() {}

    /** Returns those of some minima that are within a level of the best, and apart from it and from each other. */
    public static List<Rival> among(List<Rival> minima, Misfit misfit, Fit best, double level, Compute compute) {
        Unknowns unknowns = misfit.problem().unknowns();
        List<Rival> distinct = new ArrayList<>(List.of(new Rival(Vector.of(best.theta()), best.value())));
        for (Rival minimum :
                minima.stream().sorted(Comparator.comparingDouble(Rival::value)).toList()) {
            if (minimum.value() <= best.value() + level
                    && distinct.size() <= MOST
                    && distinct.stream().noneMatch(known -> areClose(unknowns, known, minimum))
                    && distinct.stream()
                            .allMatch(known -> ridgeBetween(known, minimum, misfit, best, compute) > RIDGE * level)) {
                distinct.add(minimum);
            }
        }
        return List.copyOf(distinct.subList(1, distinct.size()));
    }

    static boolean areClose(Unknowns unknowns, Rival a, Rival b) {
        return IntStream.range(0, unknowns.size())
                .allMatch(j -> Math.abs(LogScale.of(unknowns.get(j).bounds())
                                .distance(a.theta().get(j), b.theta().get(j)))
                        <= CLOSE);
    }

    /** A valley may be curved, so the point half-way is let down into it while the most different parameter is held. */
    private static double ridgeBetween(Rival a, Rival b, Misfit misfit, Fit best, Compute compute) {
        List<Bounds> box = new ArrayList<>(misfit.problem().unknowns().bounds());
        double[] middle = new double[box.size()];
        double[] distances = new double[box.size()];
        for (int j = 0; j < middle.length; j++) {
            middle[j] = a.theta().get(j) / 2 + b.theta().get(j) / 2;
            distances[j] =
                    LogScale.of(box.get(j)).distance(a.theta().get(j), b.theta().get(j));
        }
        int held = TestMode.largestEntry(distances);
        box.set(held, new Bounds(middle[held], middle[held]));
        double pass =
                new Descent(misfit, box, compute).from(middle, best, fit -> {}).value();
        return pass - Math.max(a.value(), b.value());
    }
}

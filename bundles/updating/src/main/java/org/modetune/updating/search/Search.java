package org.modetune.updating.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.modetune.api.Bounds;
import org.modetune.linalg.Compute;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.objective.residual.ResidualMisfit;

/** Finds the best point of a misfit: a descent from the first point, and then from seeded starts. */
public final class Search {
    /** So many of the starts that end lowest on the projected model are finished on the full one. */
    private static final int FINALISTS = 3;

    /** Two descents whose values agree to this share have found the same minimum. */
    private static final double SAME_VALUE = 1e-6;

    private final Misfit misfit;
    private final List<Bounds> bounds;
    private final Descent descent;
    private final Incumbent incumbent;
    private final Watch watch;
    private final Compute compute;
    private boolean startsLeft;

    private Search(Misfit misfit, Fit first, Watch watch, Compute compute) {
        this.misfit = misfit;
        this.watch = watch;
        this.compute = compute;
        bounds = misfit.problem().unknowns().bounds();
        descent = new Descent(misfit, bounds, compute);
        incumbent = new Incumbent(first, watch);
    }

    /** Searches from so many points, of which {@code first} is one. What it has found is kept if it is stopped. */
    public static Found run(Misfit misfit, Fit first, int starts, long seed, Watch watch, Compute compute) {
        Search search = new Search(misfit, first, watch, compute);
        Optional<Interruption> interruption = Interruption.during(watch, () -> {
            Fit minimum = search.descendFrom(first);
            search.finish(search.explore(Starts.within(search.bounds, starts - 1, seed), minimum), minimum);
        });
        return new Found(
                search.incumbent.best(),
                interruption.or(() -> Optional.of(Interruption.OUT_OF_TIME).filter(late -> search.startsLeft)));
    }

    private Fit descendFrom(Fit first) {
        boolean convex = misfit instanceof ResidualMisfit residual && residual.isConvex();
        double[] start = convex ? BoundedQp.minimise(first, bounds, compute).orElse(first.theta()) : first.theta();
        return descent.from(start, first, incumbent::offer);
    }

    private List<Fit> explore(List<double[]> starts, Fit known) {
        List<Fit> finalists = new ArrayList<>();
        for (int k = 0; k < starts.size() && !incumbent.best().isZero(); k++) {
            // Half the time is kept for the finalists.
            if (watch.remaining().compareTo(watch.elapsed()) < 0) {
                startsLeft = true;
                break;
            }
            watch.enter("searching from start " + (k + 2) + " of " + (starts.size() + 1));
            Fit end = descent.explore(starts.get(k), known);
            if (Stream.concat(finalists.stream(), Stream.of(incumbent.best())).noneMatch(other -> isSame(other, end))) {
                finalists.add(end);
                finalists.sort(Comparator.comparingDouble(Fit::value));
                finalists
                        .subList(Math.min(FINALISTS, finalists.size()), finalists.size())
                        .clear();
            }
        }
        return finalists;
    }

    private void finish(List<Fit> finalists, Fit known) {
        for (Fit finalist : finalists) {
            watch.enter("finishing the best starts");
            incumbent.offer(descent.from(finalist.theta(), known, fit -> {}));
        }
    }

    private static boolean isSame(Fit known, Fit found) {
        return Math.abs(known.value() - found.value()) <= SAME_VALUE * known.value();
    }
}

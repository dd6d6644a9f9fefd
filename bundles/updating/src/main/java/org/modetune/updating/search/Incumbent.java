package org.modetune.updating.search;

import org.modetune.api.InputException;
import org.modetune.updating.objective.Fit;

/** The best fit that one stage has seen so far. Thread-safe. */
public final class Incumbent {
    private final Watch watch;
    private Fit best;

    public Incumbent(Fit first, Watch watch) {
        this.watch = watch;
        if (first.value() == Double.POSITIVE_INFINITY && first.shapes().isEmpty()) {
            throw new InputException(
                    "the structure is not stable within the bounds, where they are nearest to the nominal"
                            + " model or at a test's fixed values: keep every stiffness above zero");
        }
        best = finite(first);
        watch.found(first.value());
    }

    public synchronized void offer(Fit fit) {
        if (fit.value() < best.value()) {
            best = fit;
            watch.found(fit.value());
        }
    }

    public synchronized Fit best() {
        return best;
    }

    private static Fit finite(Fit fit) {
        if (!Double.isFinite(fit.value())) {
            throw new InputException("the model's numbers overflow: check its units and the measured frequencies");
        }
        return fit;
    }
}

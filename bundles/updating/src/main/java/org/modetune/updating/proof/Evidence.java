package org.modetune.updating.proof;

import java.util.List;
import java.util.Optional;
import org.modetune.api.Vector;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.Objective;
import org.modetune.api.update.Reduction;
import org.modetune.api.update.Status;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.proof.bound.Bound;

/**
 * The best point, what is proved about it, and why no more.
 *
 * @param bound what the proof was checked to show, whatever the solver believed
 * @param relaxation the solver's account of its work, which is shown to the user and decides no claim
 */
public record Evidence(Fit best, Bound bound, Ending ending, Optional<GlobalSolution.Summary> relaxation) {
    /** The largest gap of a certified result, relative to its value. */
    static final double GAP = 1e-4;

    /** The share of a bound that is not claimed, so that it is proved again from slightly different rounding. */
    private static final double SLACK = 1e-7;

    static Evidence none(Fit best, Ending ending) {
        return new Evidence(best, Bound.EVIDENT, ending, Optional.empty());
    }

    /** Returns the bound as it is claimed. One above the value shows that the value is wrong, and counts for nothing. */
    public double claim() {
        return bound.value() > (1 + GAP / 10) * best.value() ? 0 : Math.min(bound.value(), best.value()) * (1 - SLACK);
    }

    /** Returns what the objective itself is proved never to fall below. */
    public double lowerBound() {
        return bound instanceof Bound.OnModel ? claim() : 0;
    }

    public Optional<Reduction> reduction() {
        return bound instanceof Bound.OnReducedModel reduced
                ? Optional.of(new Reduction(claim(), reduced.bases().get(0).size() - 1, reduced.error()))
                : Optional.empty();
    }

    public Optional<Certificate> certificate(Objective objective) {
        List<List<Vector>> bases = bound instanceof Bound.OnReducedModel reduced ? reduced.bases() : List.of();
        return objective.canBeBounded()
                ? Optional.of(new Certificate(
                        objective, Vector.of(best.theta()), best.value(), claim(), bound.proof(), bases))
                : Optional.empty();
    }

    public Status status(Objective objective) {
        return objective.canBeBounded() ? status(best, bound, claim()) : Status.LOCAL;
    }

    static Status status(Fit best, Bound bound, double claim) {
        if (best.isZero()) {
            return Status.CERTIFIED;
        }
        if (best.value() - claim <= GAP * best.value()) {
            return bound instanceof Bound.OnModel ? Status.CERTIFIED : Status.CERTIFIED_REDUCED;
        }
        return bound.proof().isPresent() ? Status.BOUNDED : Status.LOCAL;
    }
}

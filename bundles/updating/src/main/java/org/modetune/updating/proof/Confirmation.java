package org.modetune.updating.proof;

import java.util.concurrent.CancellationException;
import org.modetune.api.InputException;
import org.modetune.api.update.UpdateRequest;
import org.modetune.linalg.Compute;
import org.modetune.linalg.TooLargeException;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.proof.bound.Ending;

/** Checks the value at the best point. A bound only certifies a point whose value is what it seems. */
public final class Confirmation {
    /** A factorisation of so many operations takes no time that a user would notice. */
    private static final double QUICK = 1e8;

    private Confirmation() {}

    /**
     * Returns the evidence, or none if the value does not hold. On a large model, a value on which no claim rests is not worth
     * another factorisation.
     *
     * @throws InputException if the structure is not stable at the best point
     */
    public static Evidence of(Evidence evidence, Misfit misfit, UpdateRequest request, Compute compute) {
        Fit best = evidence.best();
        // One factorisation is little beside the proof of a box, so it may run past the time limit.
        boolean affordable = evidence.isRelaxed()
                || misfit.problem().structure().pattern(compute).operationCount() < QUICK;
        if (!affordable && !best.isZero()) {
            return evidence;
        }
        Fit confirmed;
        try {
            confirmed = misfit.confirmed(best, affordable ? compute.until(() -> false) : compute);
        } catch (CancellationException | TooLargeException stopped) {
            return Evidence.none(best, Ending.UNCONFIRMED, request);
        }
        if (confirmed.value() == best.value()) {
            return evidence;
        }
        if (!Double.isFinite(confirmed.value())) {
            throw new InputException("the structure is not stable at the parameters that fit best: check that each"
                    + " influence matrix is a part of the stiffness matrix, and keep every stiffness above zero");
        }
        return Evidence.none(confirmed, Ending.UNCONFIRMED, request);
    }
}

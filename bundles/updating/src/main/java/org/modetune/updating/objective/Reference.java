package org.modetune.updating.objective;

import org.modetune.linalg.Compute;
import org.modetune.updating.model.Metric;
import org.modetune.updating.model.Precision;

/**
 * The nominal model as one test sees it, from which the objectives with error levels take their scales.
 *
 * @param metric K₀ + sM₀, where s is the lowest measured eigenvalue if the structure is free, and otherwise 0
 * @param cancellation how much larger than a low mode's strain energy the terms are that sum to it
 */
public record Reference(Correlation pairing, Metric metric, double cancellation) {
    public static Reference of(Problem problem, Compute compute) {
        Correlation pairing = problem.nominalPairing(compute);
        double shift = pairing.rigidModeCount() > 0 ? pairing.lowestMeasured() : 0;
        double cancellation = pairing.cancellationIn(problem.structure());
        Precision precision = Precision.of(problem.structure(), cancellation, compute);
        return new Reference(pairing, problem.model().metric(shift, precision, compute), cancellation);
    }

    /** Returns the relative error that the rounding of the matrices leaves in the energy norm of a low mode. */
    public double accuracy() {
        return Rounding.accuracy(cancellation);
    }
}

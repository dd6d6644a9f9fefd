package org.modetune.updating.objective;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.modetune.linalg.Compute;
import org.modetune.updating.model.Metric;
import org.modetune.updating.model.NaturalMode;
import org.modetune.updating.model.Precision;

/**
 * The nominal model as the tests see it, from which the objectives with error levels take their scales.
 *
 * @param problem in which each mode without a shape has one reading: its share of its nominal partner, φ₀ᵀM₀φ
 * @param metric K₀ + sM₀, where s is the lowest measured eigenvalue if the structure is free, and otherwise 0
 * @param cancellation how much larger than a low mode's strain energy the terms are that sum to it
 */
public record Reference(Problem problem, Correlation pairing, Metric metric, double cancellation) {
    public static Reference of(Problem given, Compute compute) {
        Correlation pairing = Correlation.of(given, given.nominal(), compute);
        double shift = pairing.isFree() ? pairing.lowestMeasured() : 0;
        double cancellation = pairing.cancellation();
        Precision precision = Precision.of(given.structure(), cancellation, compute);
        List<TestMode> modes = new ArrayList<>();
        for (TestMode mode : given.modes()) {
            double[] partner = pairing.partnerOf(modes.size()).shape();
            modes.add(
                    mode.hasShape()
                            ? mode
                            : mode.withReading(given.structure().mass().times(partner)));
        }
        return new Reference(
                new Problem(given.model(), given.unknowns(), List.copyOf(modes)),
                pairing,
                given.model().metric(shift, precision, compute),
                cancellation);
    }

    /** Returns the same for modes that differ from the problem's in their readings alone. */
    public Reference withModes(List<TestMode> modes) {
        Problem changed = new Problem(problem.model(), problem.unknowns(), modes);
        List<List<NaturalMode>> candidates = IntStream.range(0, modes.size())
                .mapToObj(pairing::candidatesFor)
                .toList();
        return new Reference(changed, new Correlation(changed, candidates), metric, cancellation);
    }

    /** Returns the relative error that the rounding of the matrices leaves in the energy norm of a low mode. */
    public double accuracy() {
        return Rounding.accuracy(cancellation);
    }
}

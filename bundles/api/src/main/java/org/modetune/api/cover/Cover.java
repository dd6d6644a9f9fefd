package org.modetune.api.cover;

import java.util.List;
import java.util.Optional;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.solver.Proof;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.EnergyMetric;

/**
 * The proof in a certificate of format 2. Every point within the bounds lies in a box whose bound is at least the
 * certificate's, and every point outside the ranges lies in one whose bound is above their level.
 *
 * <p>It travels as the {@link Certificate#proof} of an ordinary certificate, so programs that pass certificates on need
 * not know of it. As a proof about any one polynomial, that shows nothing.
 *
 * @param weights the constants of the weighted objective; empty for another
 */
public record Cover(Optional<Weights> weights, List<ProvedBox> boxes, Optional<Ranges> ranges) {
    /**
     * What decides the objective {@code weighted}, besides the request.
     *
     * @param energies the constant E of each measured mode
     * @param theta the parameters of the model from whose modes they were taken
     */
    public record Weights(EnergyMetric metric, Vector energies, Vector theta) {}

    /**
     * The claim that every θ whose objective is at most the certificate's value plus {@code level} lies within some ranges.
     *
     * @param sides the range of each θ
     */
    public record Ranges(double level, List<Bounds> sides) {
        public Ranges {
            sides = List.copyOf(sides);
        }
    }

    public Cover {
        boxes = List.copyOf(boxes);
    }

    /**
     * Returns the cover that a certificate carries, if it carries one.
     *
     * @throws InputException if it is damaged
     */
    public static Optional<Cover> in(Certificate certificate) {
        return certificate.proof().filter(Envelope::holdsCover).map(Envelope::unpack);
    }

    /** Returns this as a certificate carries it. */
    public Proof toProof() {
        return Envelope.pack(this);
    }
}

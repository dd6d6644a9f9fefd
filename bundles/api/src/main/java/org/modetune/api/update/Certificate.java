package org.modetune.api.update;

import java.util.List;
import java.util.Optional;
import org.modetune.api.Vector;
import org.modetune.api.solver.Proof;

/**
 * An update's claims, with all that is needed to check them against the model and the request.
 *
 * @param theta the best point, in the order of the request's unknowns
 * @param value the objective there
 * @param lowerBound a number that the objective never falls below within the bounds
 * @param proof shows the bound; a bound of 0 needs none, since the objective is a sum of squares. It may carry boxes, which
 *     {@code org.modetune.api.cover.Cover} unpacks
 * @param reducedBases empty if the bound is for the full problem. Otherwise it holds only while each mode's shape is
 *     the first of that mode's vectors plus a combination of the others
 */
public record Certificate(
        Objective objective,
        Vector theta,
        double value,
        double lowerBound,
        Optional<Proof> proof,
        List<List<Vector>> reducedBases) {
    public Certificate {
        reducedBases = reducedBases.stream().map(List::copyOf).toList();
    }
}

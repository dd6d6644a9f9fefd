package org.modetune.updating.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.update.Status;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.proof.Ending;
import org.modetune.updating.proof.Evidence;
import org.modetune.updating.words.Names;

/** Why a result is not proved, and what the analyst can do about it. */
final class ProofWarnings {
    /** A value within this factor of its rounding level is too small to be bounded to the gap. */
    private static final double NEARLY_ZERO = 1e8;

    /** Below this θ a member all but vanishes, and relaxations are weak. */
    private static final double WEAK_BELOW = -0.9;

    private ProofWarnings() {}

    static List<String> of(Evidence evidence, UpdateRequest request) {
        Fit best = evidence.best();
        Optional<GlobalSolution.Summary> relaxation = evidence.relaxation();
        List<String> warnings = new ArrayList<>();
        boolean mixed = relaxation.filter(summary -> !summary.rankOne()).isPresent();
        if (Set.of(Status.CERTIFIED, Status.CERTIFIED_REDUCED).contains(evidence.status(request.objective()))) {
            if (mixed && !best.isZero()) {
                warnings.add(
                        "The relaxation's moments are not of rank one: other parameter values may fit as well as these.");
            }
            return warnings;
        }
        relaxation.ifPresent(summary -> warnings.add("The optimum is not proved: the bound from the "
                + summary.description() + (evidence.reduction().isPresent() ? " of the reduced model" : "") + " is "
                + Names.percent(1 - evidence.claim() / best.value()) + " below the value"
                + (mixed ? ", and its moments are not of rank one." : ".")));
        if (relaxation.isPresent() && best.value() < NEARLY_ZERO * best.roundingLevel()) {
            warnings.add(
                    "The likely cause is that the fit is exact to many digits, though not to rounding: so small a gap is beyond double precision.");
            return warnings;
        }
        List<String> vanishing = request.unknowns().stream()
                .filter(unknown -> unknown.bounds().lower() < WEAK_BELOW)
                .map(Unknown::name)
                .toList();
        boolean explained = evidence.ending() == Ending.CANCELLED || evidence.ending() == Ending.ROUNDING;
        if (relaxation.isPresent() && !explained && !vanishing.isEmpty()) {
            warnings.add("The likely cause is the lower bounds at or near -1 (" + Names.list(vanishing)
                    + "), where a member vanishes and relaxations are weak. Raise them to -0.9 or above.");
        }
        reason(evidence.ending(), relaxation.isPresent()).ifPresent(warnings::add);
        return warnings;
    }

    private static Optional<String> reason(Ending ending, boolean relaxed) {
        return Optional.ofNullable(
                switch (ending) {
                    case NO_SOLVER -> "No global solver is installed, so this is a local optimum without a proof.";
                    case TOO_LARGE ->
                        (relaxed ? "A tighter" : "A")
                                + " relaxation would be too large. Fewer parameters, fewer modes or narrower bounds may give a proof.";
                    case OUT_OF_MEMORY ->
                        "The memory limit did not allow for more, so this is the best point and bound so far.";
                    case OUT_OF_TIME ->
                        "The time limit was reached, or the next relaxation would have overrun it, so this is the best point and bound so far. A longer one may improve them.";
                    case CANCELLED -> "The update was cancelled, so this is the best point and bound so far.";
                    case ROUNDING ->
                        "The bound is lowered by more than the gap allows to pay for rounding. That happens where stiffnesses differ by many orders of magnitude: replace very stiff links by constraints, or make them softer.";
                    case FINISHED -> "No tighter relaxation of this kind is left. Narrower bounds may close the gap.";
                    case NOT_SOUGHT -> null;
                });
    }
}

package org.modetune.updating.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.updating.proof.Evidence;
import org.modetune.updating.proof.bound.Ending;

/** How a proof went, in the solver's terms, for those who know them. */
final class ProofDetails {
    private ProofDetails() {}

    static List<String> of(Evidence evidence) {
        List<String> details = new ArrayList<>();
        int boxes = evidence.boxes().size();
        Optional<String> relaxation = evidence.relaxation().map(GlobalSolution.Summary::description);
        if (boxes == 1) {
            relaxation.ifPresent(only -> details.add("The bound is from the " + only + "."));
        } else if (boxes > 1) {
            details.add("The bound is from " + boxes + " boxes, with "
                    + evidence.open().size() + " still open."
                    + relaxation
                            .map(weakest -> " The weakest has the " + weakest + ".")
                            .orElse(""));
        }
        ending(evidence.ending()).filter(cause -> !evidence.open().isEmpty()).ifPresent(details::add);
        return List.copyOf(details);
    }

    private static Optional<String> ending(Ending ending) {
        return Optional.ofNullable(
                switch (ending) {
                    case TOO_LARGE -> "The next relaxation would be too large.";
                    case TOO_MANY_BOXES -> "The proof would need more boxes than a certificate can hold.";
                    case OUT_OF_TIME -> "The time limit was reached, or the next relaxation would have overrun it.";
                    case ROUNDING -> "The bound is lowered by more than the gap allows, to pay for rounding.";
                    case FINISHED -> "No tighter relaxation of this kind is left.";
                    default -> null;
                });
    }
}

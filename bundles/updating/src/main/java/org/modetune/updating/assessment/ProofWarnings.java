package org.modetune.updating.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modetune.api.Bounds;
import org.modetune.api.update.Status;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.proof.Evidence;
import org.modetune.updating.proof.Prover;
import org.modetune.updating.proof.bound.Ending;
import org.modetune.updating.proof.boxes.Boxes;
import org.modetune.updating.search.Found;
import org.modetune.updating.words.Names;

/** Why a result is not proved, and what the analyst can do about it. */
final class ProofWarnings {
    /** Below this θ a member all but vanishes, and proofs are weak. */
    private static final double WEAK_BELOW = -0.9;

    private static final int MOST_BOXES_SHOWN = 3;

    /** To say where a better fit is ruled out tells nothing, if more than this share of the bounds is left. */
    private static final double MOSTLY_OPEN = 0.999;

    private ProofWarnings() {}

    static List<String> of(Evidence evidence, Found found, UpdateRequest request) {
        List<String> warnings = new ArrayList<>();
        if (evidence.status(request.objective()) != Status.CERTIFIED) {
            ofGap(evidence, request).ifPresent(warnings::add);
            if (found.startsLeft() > 0) {
                warnings.add(
                        "There was time to search from only " + (request.starts() - found.startsLeft())
                                + " of the " + request.starts()
                                + " starting points, so a better fit may have been missed. Raise the time limit, solver.timeLimit, to try them all.");
            }
        }
        evidence.ranges()
                .flatMap(ranges -> Names.ofThose(
                        ranges.unfinished(),
                        j -> true,
                        j -> request.unknowns().get(j).name()))
                .ifPresent(
                        names -> warnings.add(
                                "The proved range of " + names
                                        + " holds, but may be much wider than the data allow: "
                                        + (Prover.isWanted(request)
                                                ? "its proof could not be finished. A longer time limit or narrower bounds may help."
                                                : "no proof was sought. Choose the objective weighted or residual, and leave solver.relaxation at auto.")));
        return warnings;
    }

    private static Optional<String> ofGap(Evidence evidence, UpdateRequest request) {
        Fit best = evidence.best();
        boolean relaxed = !evidence.boxes().isEmpty();
        List<String> sentences = new ArrayList<>();
        if ((relaxed || evidence.ending() == Ending.UNCONFIRMED) && best.isNearlyZero()) {
            sentences.add(
                    "The likely cause is that the fit is exact to many digits, though not to rounding, and so small a misfit is beyond the arithmetic of a proof. No other fit can be notably better, so nothing need be done.");
        } else {
            reason(evidence.ending()).ifPresent(sentences::add);
            if (relaxed && evidence.ending() != Ending.CANCELLED && evidence.ending() != Ending.ROUNDING) {
                Names.ofThose(
                                request.unknowns(),
                                unknown -> unknown.bounds().lower() < WEAK_BELOW && !unknown.spansDecades(),
                                Unknown::name)
                        .ifPresent(names -> sentences.add("The likely cause is the lower bounds at or near -1 (" + names
                                + "), which let a member vanish. Raise them to -0.9 or above."));
            }
        }
        if (sentences.isEmpty() && !relaxed) {
            return Optional.empty();
        }
        sentences.add(
                0, "This fit is not proved to be the best one." + (relaxed ? whereOpen(evidence.open(), request) : ""));
        return Optional.of(String.join(" ", sentences));
    }

    /** Describes a few open boxes each by itself, and more by the box that holds them all. */
    private static String whereOpen(List<List<Bounds>> open, UpdateRequest request) {
        List<List<Bounds>> shown = open.size() <= MOST_BOXES_SHOWN
                ? open
                : open.stream().reduce(Boxes::hull).stream().toList();
        List<String> places = shown.stream()
                .flatMap(box -> Names.ofBox(box, request.unknowns()).stream())
                .toList();
        double share = shown.stream()
                .mapToDouble(box -> shareOfBounds(box, request.unknowns()))
                .sum();
        return places.isEmpty() || places.size() < shown.size() || share > MOSTLY_OPEN
                ? ""
                : " A better fit is ruled out except where " + String.join("; or where ", places) + ".";
    }

    private static double shareOfBounds(List<Bounds> box, List<Unknown> unknowns) {
        double share = 1;
        for (int j = 0; j < box.size(); j++) {
            Bounds whole = unknowns.get(j).bounds();
            share *= box.get(j).equals(whole)
                    ? 1
                    : (box.get(j).upper() - box.get(j).lower()) / (whole.upper() - whole.lower());
        }
        return share;
    }

    private static Optional<String> reason(Ending ending) {
        return Optional.ofNullable(
                switch (ending) {
                    case NO_SOLVER ->
                        "No global solver is installed, so only a search was made. Install the bundle org.modetune.sos for a proof.";
                    case NO_POLYNOMIAL ->
                        "The model has a negative power of a parameter, for which the objective residual has no proof. Choose the objective weighted.";
                    case TOO_LARGE, TOO_MANY_BOXES ->
                        "The proof would be too large. If you need one, update fewer parameters, use fewer modes or narrow the bounds.";
                    case OUT_OF_MEMORY ->
                        "The memory limit did not allow for more. Give Modetune more memory, or update fewer parameters.";
                    case OUT_OF_TIME ->
                        "The time limit did not allow for more. Raise solver.timeLimit, or narrow the bounds, which shortens a proof.";
                    case CANCELLED -> "The update was cancelled before it had finished. Run it again to the end.";
                    case ROUNDING ->
                        "Rounding errors are too large for a proof, as happens where stiffnesses differ by many orders of magnitude. Replace very stiff links by constraints, or make them softer.";
                    case HIDDEN_RESONANCE ->
                        "For some values, a mode that the sensors hardly see can reach a measured frequency, so the test cannot rule them out. If those values are implausible, narrow the bounds to leave them out. Otherwise add a sensor that sees that mode.";
                    case UNSTABLE ->
                        "The bounds allow a structure that is not stable, about which nothing can be proved. Narrow them so that every stiffness stays above zero.";
                    case UNCONFIRMED ->
                        "The misfit could not be confirmed on the full model, so other parameters may fit far better. If time or memory ran out, allow more. Otherwise the cause is a very stiff part that a parameter or a test takes away: make it softer.";
                    case FINISHED ->
                        "The proof has gone as far as its method can, so more time will not help. Narrower bounds may complete it.";
                    case NOT_SOUGHT -> null;
                });
    }
}

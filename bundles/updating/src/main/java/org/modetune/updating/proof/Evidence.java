package org.modetune.updating.proof;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;
import org.modetune.api.cover.Cover;
import org.modetune.api.cover.ProvedBox;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.solver.Proof;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.Objective;
import org.modetune.api.update.Rival;
import org.modetune.api.update.Status;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.objective.weighted.WeightedMisfit;
import org.modetune.updating.proof.bound.Bound;
import org.modetune.updating.proof.bound.Ending;

/**
 * The best point, what is proved about it, and why no more.
 *
 * @param bound what the proofs were checked to show, whatever the solver believed
 * @param boxes the proofs: none if no relaxation ran
 * @param open the boxes whose bounds are not within the gap
 * @param relaxation the solver's account of the weakest box, which is shown to the user and decides no claim
 * @param minima the local minima that the search for a proof came upon
 */
public record Evidence(
        Fit best,
        Bound.OnModel bound,
        List<ProvedBox> boxes,
        Ending ending,
        List<List<Bounds>> open,
        Optional<GlobalSolution.Summary> relaxation,
        Optional<Ranges> ranges,
        List<Rival> minima) {
    /** The largest gap of a certified result, relative to its value. */
    static final double GAP = 1e-4;

    /** The share of a bound that is not claimed, so that it is proved again from slightly different rounding. */
    private static final double SLACK = 1e-7;

    /**
     * The ranges that were proved.
     *
     * @param boxes those that cover all that lies outside them
     * @param unfinished the parameters whose ranges may be wider than the data allow
     */
    public record Ranges(Cover.Ranges claim, List<ProvedBox> boxes, List<Integer> unfinished) {}

    /** Returns the evidence of no proof. Ranges that were asked for are the bounds. */
    static Evidence none(Fit best, Ending ending, UpdateRequest request) {
        List<Bounds> bounds = request.unknowns().stream().map(Unknown::bounds).toList();
        Ranges ranges = new Ranges(
                new Cover.Ranges(request.rangeLevel(), bounds),
                List.of(),
                IntStream.range(0, bounds.size()).boxed().toList());
        return new Evidence(
                best,
                new Bound.OnModel(0),
                List.of(),
                ending,
                List.of(bounds),
                Optional.empty(),
                Optional.of(ranges).filter(wanted -> request.ranges()),
                List.of());
    }

    /** Returns the bound as it is claimed. One above the value shows that the value is wrong, and counts for nothing. */
    public double lowerBound() {
        return bound.value() > (1 + GAP / 10) * best.value() ? 0 : Math.min(bound.value(), best.value()) * (1 - SLACK);
    }

    /** Returns the claims with their proofs. One proof about the objective {@code residual} needs no boxes around it. */
    public Optional<Certificate> certificate(Misfit misfit, Objective objective) {
        if (!objective.canBeBounded()) {
            return Optional.empty();
        }
        Optional<Cover.Weights> weights = misfit instanceof WeightedMisfit weighted
                ? Optional.of(new Cover.Weights(
                        weighted.metric(), Vector.of(weighted.energies()), Vector.of(weighted.scalingPoint())))
                : Optional.empty();
        List<ProvedBox> all = Stream.concat(boxes.stream(), ranges.stream().flatMap(proved -> proved.boxes.stream()))
                .toList();
        boolean plain = weights.isEmpty()
                && ranges.isEmpty()
                && all.size() <= 1
                && all.stream()
                        .allMatch(box ->
                                box.sides().equals(misfit.problem().unknowns().bounds()));
        Optional<Proof> proof = plain
                ? all.stream().map(ProvedBox::proof).findFirst()
                : Optional.of(new Cover(weights, all, ranges.map(Ranges::claim)).toProof());
        return Optional.of(
                new Certificate(objective, Vector.of(best.theta()), best.value(), lowerBound(), proof, List.of()));
    }

    /** Tells whether any box was worked on. */
    boolean isRelaxed() {
        return !boxes.isEmpty()
                || ranges.filter(proved -> !proved.boxes.isEmpty()).isPresent();
    }

    public Status status(Objective objective) {
        return objective.canBeBounded() && ending != Ending.UNCONFIRMED
                ? status(best, new Bound.OnModel(lowerBound()), isRelaxed())
                : Status.LOCAL;
    }

    static Status status(Fit best, Bound claimed, boolean relaxed) {
        if (best.isZero()) {
            return Status.CERTIFIED;
        }
        if (claimed.value() > 0 && best.value() - claimed.value() <= GAP * best.value()) {
            return claimed instanceof Bound.OnModel ? Status.CERTIFIED : Status.CERTIFIED_REDUCED;
        }
        return relaxed ? Status.BOUNDED : Status.LOCAL;
    }
}

package org.modetune.updating.engine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.modetune.api.Vector;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.EnergyMetric;
import org.modetune.api.update.Milestone;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.ModeShare;
import org.modetune.api.update.Objective;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.Reduction;
import org.modetune.api.update.Rival;
import org.modetune.api.update.Status;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.updating.assessment.Assessment;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.objective.weighted.WeightedMisfit;
import org.modetune.updating.proof.Evidence;

/** The value behind {@link UpdateResult}. */
record Result(
        long revision,
        Objective objective,
        Optional<EnergyMetric> metric,
        double shift,
        double initialValue,
        double value,
        double lowerBound,
        Status status,
        List<ParameterEstimate> parameters,
        List<Vector> correlations,
        List<ModePair> initialModes,
        List<ModePair> updatedModes,
        List<Vector> initialShapes,
        List<Vector> updatedShapes,
        List<Vector> expandedShapes,
        List<ModeShare> modeShares,
        OptionalInt degreesOfFreedom,
        double rangeLevel,
        List<Rival> rivals,
        List<String> warnings,
        Optional<Certificate> certificate,
        Optional<String> relaxationSdpa,
        List<Milestone> history)
        implements UpdateResult {
    /** Keeps the figures alone, so that a result holds on to no factor or subspace. */
    static Result of(
            long revision,
            UpdateRequest request,
            Misfit misfit,
            double initialValue,
            Evidence evidence,
            Assessment assessment,
            List<Milestone> history) {
        Optional<WeightedMisfit> weighted =
                misfit instanceof WeightedMisfit found ? Optional.of(found) : Optional.empty();
        return new Result(
                revision,
                request.objective(),
                weighted.map(WeightedMisfit::metric),
                weighted.map(WeightedMisfit::shift).orElse(0.0),
                initialValue,
                evidence.best().value(),
                evidence.lowerBound(),
                evidence.status(request.objective()),
                assessment.estimates(),
                assessment.correlations(),
                assessment.before().pairs(),
                assessment.after().pairs(),
                assessment.before().shapes(),
                assessment.after().shapes(),
                evidence.best().shapes().stream().map(Vector::of).toList(),
                assessment.shares(),
                assessment.degreesOfFreedom(),
                request.rangeLevel(),
                assessment.rivals(),
                assessment.warnings(),
                evidence.certificate(misfit, request.objective()),
                evidence.relaxation().flatMap(GlobalSolution.Summary::sdpa),
                history);
    }

    @Override
    public Optional<Reduction> reduction() {
        return Optional.empty();
    }

    @Override
    public Duration elapsed() {
        return history.get(history.size() - 1).elapsed();
    }
}

package org.modetune.updating.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.modetune.api.Vector;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.update.Approximation;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.EnergyMetric;
import org.modetune.api.update.Milestone;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.ModeShare;
import org.modetune.api.update.Objective;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.Reduction;
import org.modetune.api.update.Rival;
import org.modetune.api.update.SensorFit;
import org.modetune.api.update.SpareGroup;
import org.modetune.api.update.Status;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.updating.assessment.Assessment;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.objective.weighted.WeightedMisfit;
import org.modetune.updating.proof.Evidence;

/**
 * The value behind {@link UpdateResult}.
 *
 * @param isSearched whether the search came to its end, at a value that holds
 */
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
        List<SensorFit> sensorFits,
        List<SpareGroup> spareGroups,
        List<String> warnings,
        List<String> details,
        Optional<Certificate> certificate,
        Optional<String> relaxationSdpa,
        List<Milestone> history,
        Optional<Approximation> approximation,
        boolean isSearched)
        implements UpdateResult {
    /** Keeps the figures alone, so that a result holds on to no factor or subspace. */
    static Result of(
            long revision,
            UpdateRequest request,
            Misfit misfit,
            double initialValue,
            Evidence evidence,
            Assessment assessment,
            boolean isSearched,
            List<String> warnings,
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
                assessment.sensors(),
                assessment.groups(),
                warnings,
                assessment.details(),
                evidence.certificate(misfit, request.objective()),
                evidence.relaxation().flatMap(GlobalSolution.Summary::sdpa),
                history,
                Optional.empty(),
                isSearched);
    }

    /**
     * Returns this fit to a stand-in as the result for the model itself, of which nothing is proved.
     *
     * @param all every fit on the way, beginning with that to the nominal model
     */
    Result asSampled(StandIn standIn, List<Result> all, Sampled account, List<String> ownWarnings) {
        Result first = all.get(0);
        List<Milestone> course = new ArrayList<>();
        Duration spent = Duration.ZERO;
        for (Result round : all) {
            for (Milestone moment : round.history) {
                boolean falls = course.isEmpty()
                        || moment.value() < course.get(course.size() - 1).value();
                if (falls && moment.value() > value) {
                    course.add(new Milestone(spent.plus(moment.elapsed()), moment.value(), 0, 0));
                }
            }
            spent = spent.plus(round.elapsed());
        }
        course.add(new Milestone(spent, value, 0, 0));
        return new Result(
                first.revision,
                objective,
                metric,
                shift,
                first.initialValue,
                value,
                0,
                Status.LOCAL,
                standIn.estimates(this),
                correlations,
                first.initialModes,
                updatedModes,
                first.initialShapes,
                standIn.atOriginalDofs(updatedShapes),
                standIn.atOriginalDofs(expandedShapes),
                modeShares,
                degreesOfFreedom,
                rangeLevel,
                standIn.rivals(this),
                sensorFits,
                spareGroups,
                Stream.concat(ownWarnings.stream(), warnings.stream()).toList(),
                List.of(),
                Optional.empty(),
                relaxationSdpa,
                List.copyOf(course),
                Optional.of(account),
                isSearched);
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

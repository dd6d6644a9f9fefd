package org.modetune.updating.engine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.modetune.api.Vector;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.Milestone;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.Objective;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.Reduction;
import org.modetune.api.update.Status;
import org.modetune.api.update.UpdateResult;
import org.modetune.updating.assessment.Assessment;
import org.modetune.updating.objective.Correlation;
import org.modetune.updating.proof.Evidence;

/** The value behind {@link UpdateResult}. */
record Result(
        long revision,
        Objective objective,
        double initialValue,
        double value,
        double lowerBound,
        Optional<Reduction> reduction,
        Status status,
        List<ParameterEstimate> parameters,
        List<Vector> correlations,
        List<ModePair> initialModes,
        List<ModePair> updatedModes,
        List<Vector> initialShapes,
        List<Vector> updatedShapes,
        List<Vector> expandedShapes,
        List<String> warnings,
        Optional<Certificate> certificate,
        Optional<String> relaxationSdpa,
        List<Milestone> history)
        implements UpdateResult {
    /** Keeps the figures alone, so that a result holds on to no factor or subspace. */
    Result(
            long revision,
            Objective objective,
            double initialValue,
            Correlation before,
            Evidence evidence,
            Assessment assessment,
            List<Milestone> history) {
        this(
                revision,
                objective,
                initialValue,
                evidence.best().value(),
                evidence.lowerBound(),
                evidence.reduction(),
                evidence.status(objective),
                assessment.estimates(),
                assessment.correlations(),
                before.pairs(),
                assessment.after().pairs(),
                before.shapes(),
                assessment.after().shapes(),
                evidence.best().shapes().stream().map(Vector::of).toList(),
                assessment.warnings(),
                evidence.certificate(objective),
                evidence.relaxation().flatMap(GlobalSolution.Summary::sdpa),
                history);
    }

    @Override
    public Duration elapsed() {
        return history.get(history.size() - 1).elapsed();
    }
}

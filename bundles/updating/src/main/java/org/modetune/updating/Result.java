package org.modetune.updating;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.modetune.api.Vector;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.Milestone;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.Objective;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.Reduction;
import org.modetune.api.update.Status;
import org.modetune.api.update.UpdateResult;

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
    Result {
        warnings = List.copyOf(warnings);
    }

    @Override
    public Duration elapsed() {
        return history.get(history.size() - 1).elapsed();
    }
}

package org.modetune.updating.engine;

import org.modetune.api.update.UpdateRequest;
import org.modetune.linalg.Compute;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.objective.paired.PairedMisfit;
import org.modetune.updating.objective.residual.ResidualMisfit;
import org.modetune.updating.objective.weighted.WeightedMisfit;

/** The misfit for each objective. */
public final class Objectives {
    private Objectives() {}

    public static Misfit of(Problem problem, UpdateRequest request, Compute compute) {
        return switch (request.objective()) {
            case RESIDUAL -> new ResidualMisfit(problem, request.unmeasuredBounds(), compute);
            case WEIGHTED -> WeightedMisfit.of(problem, request.metric(), compute);
            case DIFFERENCE, MAC -> new PairedMisfit(problem, request.objective(), request.pairing(), compute);
        };
    }
}

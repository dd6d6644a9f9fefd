package org.modetune.updating.pretest;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.linalg.Compute;
import org.modetune.updating.assessment.Estimate;
import org.modetune.updating.assessment.Uncertainty;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.objective.Problem;

/** What an update reports for tests that agree exactly with the nominal model. It is that update's own assessment. */
record Prediction(
        List<ParameterEstimate> parameters,
        List<Vector> correlations,
        List<String> unseen,
        List<List<String>> inseparable) {

    static Prediction of(Misfit misfit, Compute compute) {
        Problem problem = misfit.problem();
        Fit exact = misfit.at(problem.nominal(), compute);
        Uncertainty uncertainty = new Uncertainty(problem.unknowns(), exact, compute);
        List<Vector> correlations = uncertainty.correlations();
        IntFunction<String> name = j -> problem.unknowns().get(j).name();
        return new Prediction(
                Estimate.all(problem, exact, Optional.of(uncertainty), Optional.empty()),
                correlations,
                IntStream.range(0, problem.unknowns().size())
                        .filter(uncertainty::isHidden)
                        .mapToObj(name)
                        .toList(),
                Groups.of(correlations, uncertainty::isTangled).stream()
                        .map(group -> group.stream().map(name::apply).toList())
                        .toList());
    }
}

package org.modetune.updating.engine;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.linalg.Compute;
import org.modetune.updating.assessment.Assessment;
import org.modetune.updating.objective.Correlation;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.proof.Evidence;
import org.modetune.updating.proof.Prover;
import org.modetune.updating.search.Found;
import org.modetune.updating.search.Search;

/** One update, from the model to the result. */
final class Analysis {
    /** A model of more DOFs is sure to need the native kernels. */
    private static final int LARGE = 1000;

    private final PreparedModel model;
    private final UpdateRequest request;
    private final Optional<GlobalSolver> solver;
    private final Clock clock;
    private final Compute compute;

    /** What is known before the search: the nominal model's modes and fit, and the first fit within the bounds. */
    private record Opening(Misfit misfit, Correlation before, Fit nominal, Fit first) {}

    Analysis(
            PreparedModel model,
            UpdateRequest request,
            Optional<GlobalSolver> solver,
            GlobalSolver.Monitor monitor,
            Compute compute) {
        this.model = model;
        this.request = request;
        this.solver = solver;
        clock = new Clock(monitor, request.timeLimit(), System::nanoTime);
        this.compute = compute.until(clock::shouldStop);
    }

    UpdateResult run() {
        Opening opening = clock.beforeFirstPoint(this::open);
        Misfit misfit = opening.misfit;
        Found found = search(misfit, opening.first);
        Evidence evidence = Prover.run(misfit, found, request, solver, clock, compute);
        Assessment assessment = assess(opening, found, evidence);
        return new Result(
                model.snapshot().revision(),
                request.objective(),
                opening.nominal.value(),
                opening.before,
                evidence,
                assessment,
                clock.history(evidence));
    }

    private Opening open() {
        clock.enter("ordering the matrices");
        Problem problem = orderedProblem();
        clock.enter("computing the nominal modes");
        Correlation before = problem.nominalPairing(compute);
        clock.enter("evaluating the nominal model");
        Misfit misfit = Objectives.of(problem, request, compute);
        Fit nominal = misfit.at(new double[problem.unknowns().size()], compute);
        double[] start = problem.unknowns().clamped(nominal.theta());
        return new Opening(
                misfit,
                before,
                nominal,
                Arrays.equals(start, nominal.theta()) ? nominal : misfit.near(nominal, start, compute));
    }

    /** Native kernels take half a second to load, so for a large model they load meanwhile. */
    private Problem orderedProblem() {
        AtomicReference<Problem> problem = new AtomicReference<>();
        compute.forEach(model.snapshot().dofs().size() > LARGE ? 2 : 1, Double.POSITIVE_INFINITY, (task, worker) -> {
            if (task == 0) {
                Problem built = model.problem(request);
                built.structure().pattern(compute);
                problem.set(built);
            } else {
                compute.kernels().name();
            }
        });
        return Objects.requireNonNull(problem.get());
    }

    private Found search(Misfit misfit, Fit first) {
        clock.enter("searching");
        if (solver.isPresent() && Prover.takesNoStart(request)) {
            return new Found(first, Optional.empty());
        }
        int starts = request.objective().canBeBounded() ? 1 : request.starts();
        return Search.run(misfit, first, starts, request.seed(), clock, compute);
    }

    private Assessment assess(Opening opening, Found found, Evidence evidence) {
        boolean settled = !clock.shouldStop()
                || evidence.best().isZero()
                || (found.interruption().isEmpty() && !Prover.takesNoStart(request))
                || evidence.relaxation().isPresent();
        clock.enter("computing the updated modes");
        return Assessment.of(
                opening.misfit.problem(),
                request,
                opening.before,
                evidence,
                settled,
                () -> compute.until(clock.stopAfterAMoment()));
    }
}

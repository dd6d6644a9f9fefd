package org.modetune.updating.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.update.UpdateRequest;
import org.modetune.linalg.Compute;
import org.modetune.updating.assessment.Assessment;
import org.modetune.updating.diagnosis.Examination;
import org.modetune.updating.objective.Correlation;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.objective.Unknowns;
import org.modetune.updating.proof.Confirmation;
import org.modetune.updating.proof.Evidence;
import org.modetune.updating.proof.Prover;
import org.modetune.updating.proof.bound.Ending;
import org.modetune.updating.search.Found;
import org.modetune.updating.search.Plan;
import org.modetune.updating.search.Search;

/** One update, from the model to the result. */
final class Analysis {
    /** A model of more DOFs is sure to need the native kernels. */
    private static final int LARGE = 1000;

    /** How often the objective may take new constants from the best point, and be searched again. */
    private static final int RECALIBRATIONS = 3;

    private final PreparedModel model;
    private final UpdateRequest request;
    private final Scope scope;
    private final Optional<GlobalSolver> solver;
    private final Clock clock;
    private final Compute compute;

    /** A misfit, its value at θ = 0, and what has been found of it. */
    private record Searched(Misfit misfit, double initialValue, Found found) {}

    Analysis(
            PreparedModel model,
            UpdateRequest request,
            Scope scope,
            Optional<GlobalSolver> solver,
            GlobalSolver.Monitor monitor,
            Compute compute) {
        this.model = model;
        this.request = request;
        this.scope = scope;
        this.solver = solver;
        clock = new Clock(monitor, request.timeLimit(), System::nanoTime);
        this.compute = compute.until(clock::shouldStop);
    }

    Result run() {
        Correlation nominal = clock.beforeFirstPoint(this::nominalModes);
        Searched searched = search(clock.beforeFirstPoint(() -> firstPoint(nominal.problem())));
        Misfit misfit = searched.misfit;
        Examination examination = new Examination(misfit, model.snapshot(), request.tests());
        if (searched.found.interruption().isEmpty()) {
            clock.enter("checking the sensors and groups");
            Duration kept = clock.remaining().dividedBy(2);
            examination.anticipate(
                    searched.found.best(),
                    compute.until(() -> clock.shouldStop() || clock.remaining().compareTo(kept) < 0));
        }
        Evidence proved = Prover.run(misfit, searched.found, request, solver, clock, compute);
        Evidence evidence = Confirmation.of(proved, misfit, request, compute.until(clock.stopAfterAMoment()));
        clock.enter("computing the updated modes");
        Assessment assessment = new Assessment(
                misfit,
                request,
                nominal,
                searched.found,
                evidence,
                examination,
                () -> compute.until(clock.stopAfterAMoment()));
        boolean isSearched = searched.found.interruption().isEmpty() && evidence.ending() != Ending.UNCONFIRMED;
        List<String> warnings =
                new ArrayList<>(scope.isStandIn() && isSearched ? List.of() : assessment.proofWarnings());
        warnings.addAll(assessment.fitWarnings(scope.initialModes().orElseGet(assessment.before()::pairs)));
        return Result.of(
                model.snapshot().revision(),
                request,
                misfit,
                searched.initialValue,
                evidence,
                assessment,
                isSearched,
                List.copyOf(warnings),
                clock.history(evidence));
    }

    /** Native kernels take half a second to load, so for a large model they load while its matrices are ordered. */
    private Correlation nominalModes() {
        clock.enter("ordering the matrices");
        AtomicReference<Problem> ordered = new AtomicReference<>();
        compute.forEach(model.snapshot().dofs().size() > LARGE ? 2 : 1, Double.POSITIVE_INFINITY, (task, worker) -> {
            if (task == 0) {
                Problem problem = model.problem(request).withPriorsAbout(scope.believed());
                problem.structure().pattern(compute);
                ordered.set(problem);
            } else {
                compute.kernels().name();
            }
        });
        clock.enter("computing the nominal modes");
        Problem problem = Objects.requireNonNull(ordered.get());
        return Correlation.of(problem, problem.nominal(), compute);
    }

    private Searched firstPoint(Problem problem) {
        clock.enter("evaluating the nominal model");
        Misfit misfit = Objectives.of(problem, request, compute);
        return startingAt(problem.unknowns().clamped(problem.nominal()), misfit);
    }

    private Searched startingAt(double[] theta, Misfit misfit) {
        Fit nominal = misfit.at(misfit.problem().nominal(), compute);
        Fit first = Arrays.equals(theta, nominal.theta()) ? nominal : misfit.near(nominal, theta, compute);
        boolean allowed = Arrays.equals(misfit.problem().unknowns().clamped(nominal.theta()), nominal.theta());
        return new Searched(
                misfit, nominal.value(), Found.at(allowed && nominal.value() < first.value() ? nominal : first));
    }

    private Searched search(Searched start) {
        Searched searched = searchFrom(start);
        for (int round = 0; round < RECALIBRATIONS; round++) {
            Optional<Searched> anew = recalibrated(searched);
            if (anew.isEmpty()) {
                break;
            }
            clock.forgetValues();
            searched = searchFrom(anew.get());
        }
        return searched;
    }

    private Searched searchFrom(Searched start) {
        Unknowns unknowns = start.misfit.problem().unknowns();
        if (unknowns.bounds().stream().allMatch(bounds -> bounds.contains(0)) && Double.isFinite(start.initialValue)) {
            clock.found(start.initialValue);
        }
        clock.found(start.found.best().value());
        clock.enter("searching");
        boolean proved = solver.isPresent() && Prover.isWanted(request);
        if (proved && Prover.takesNoStart(request)) {
            return start;
        }
        Found found =
                Search.run(start.misfit, start.found.best(), Plan.of(request, scope.reach(), proved), clock, compute);
        return new Searched(start.misfit, start.initialValue, found);
    }

    private Optional<Searched> recalibrated(Searched searched) {
        Fit best = searched.found.best();
        try {
            compute.checkpoint();
            return searched.misfit.recalibratedAt(best, compute).map(misfit -> startingAt(best.theta(), misfit));
        } catch (CancellationException stopped) {
            return Optional.empty();
        }
    }
}

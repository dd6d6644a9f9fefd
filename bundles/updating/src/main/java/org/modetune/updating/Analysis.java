package org.modetune.updating;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.solver.SolverSettings;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.linalg.Compute;
import org.modetune.linalg.TooLargeException;

/** One update, from the snapshot to the result: correlate, search, prove, correlate again. */
final class Analysis {
    private final ModelSnapshot model;
    private final UpdateRequest request;
    private final Optional<GlobalSolver> solver;
    private final Incumbent incumbent;
    private final Compute compute;

    Analysis(
            ModelSnapshot model,
            UpdateRequest request,
            Optional<GlobalSolver> solver,
            GlobalSolver.Monitor monitor,
            Compute compute) {
        this.model = model;
        this.request = request;
        this.solver = solver;
        incumbent = new Incumbent(monitor, request.timeLimit());
        this.compute = compute.until(incumbent::shouldStop);
    }

    static InputException refusal(TooLargeException tooLarge) {
        return new InputException("the model is too large: " + tooLarge.getMessage(), tooLarge);
    }

    UpdateResult run() {
        try {
            return update();
        } catch (TooLargeException tooLarge) {
            throw refusal(tooLarge);
        }
    }

    private UpdateResult update() {
        Structure structure = Structure.of(model, request.unknowns());
        List<TestMode> test = TestMode.all(request.test(), model);
        double[] nominal = new double[request.unknowns().size()];
        incumbent.enter("computing the nominal modes");
        Correlation before = new ModalAnalysis(structure, nominal, compute).correlate(test);

        incumbent.enter("searching");
        ResidualMisfit misfit = new ResidualMisfit(structure, test, request.unmeasuredBounds(), compute);
        Fit initial = misfit.at(nominal);
        double[] start = structure.bounds().stream()
                .mapToDouble(bounds -> bounds.clamp(0))
                .toArray();
        incumbent.offer(Arrays.equals(start, nominal) ? initial : misfit.at(start));
        Evidence evidence = optimise(structure, misfit);

        incumbent.enter("computing the updated modes");
        Fit best = incumbent.best();
        Correlation after = new ModalAnalysis(structure, best.theta(), compute.until(() -> false)).correlate(test);
        return new Result(
                model.revision(),
                request.objective(),
                initial.value(),
                best.value(),
                evidence.lowerBound(best),
                evidence.status(best),
                Estimate.all(structure, best),
                before.pairs(),
                after.pairs(),
                best.shapes().stream().map(Vector::of).toList(),
                evidence.warnings(best, request),
                Optional.of(evidence.certificate(request.objective(), best)),
                evidence.relaxation().flatMap(GlobalSolution.Summary::sdpa),
                incumbent.elapsed());
    }

    private Evidence optimise(Structure structure, ResidualMisfit misfit) {
        LevenbergMarquardt search = new LevenbergMarquardt(structure.bounds(), compute);
        Consumer<double[]> descendFrom = theta -> {
            Fit fit = incumbent.uninterrupted(() -> misfit.at(theta));
            incumbent.offer(fit);
            search.minimise(misfit, fit, incumbent::offer);
        };
        // The paper's method uses no starting point.
        boolean fromMoments = request.relaxation() == Relaxation.DENSE && solver.isPresent();
        Evidence evidence = Evidence.none(Evidence.Ending.NOT_SOUGHT);
        try {
            if (misfit.unmeasuredCount() == 0) {
                descendFrom.accept(BoundedQp.minimise(incumbent.best(), structure.bounds())
                        .orElse(incumbent.best().theta()));
            } else if (!fromMoments) {
                search.minimise(misfit, incumbent.best(), incumbent::offer);
            }
            if (request.relaxation() == Relaxation.NONE
                    || (incumbent.best().isZero() && !fromMoments && !request.export())) {
                return evidence;
            }
            Optional<PolynomialProblem> problem = misfit.polynomial();
            if (solver.isEmpty() || problem.isEmpty()) {
                return Evidence.none(solver.isEmpty() ? Evidence.Ending.NO_SOLVER : Evidence.Ending.TOO_LARGE);
            }
            SolverSettings settings = SolverSettings.defaults()
                    .withRelaxation(request.relaxation())
                    .withExport(request.export())
                    .withGap(0.99 * Evidence.GAP, incumbent.best().roundingLevel())
                    .withTimeLimit(incumbent.remaining())
                    .withResources(compute.threads(), compute.memoryLimit());
            GlobalSolution solution = solver.get()
                    .solve(
                            problem.get(),
                            fromMoments ? settings : settings.withStart(Vector.of(misfit.pointOf(incumbent.best()))),
                            incumbent.forSolver(true));
            evidence = Evidence.of(solution, problem.get());
            solution.point()
                    .ifPresent(
                            point -> descendFrom.accept(Arrays.copyOf(point.toArray(), structure.influences.size())));
            return evidence;
        } catch (CancellationException stopped) {
            return evidence.endedBy(incumbent.isCancelled() ? Evidence.Ending.CANCELLED : Evidence.Ending.OUT_OF_TIME);
        }
    }
}

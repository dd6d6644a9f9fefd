package org.modetune.updating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.modetune.api.Vector;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.Reduction;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.linalg.Compute;
import org.modetune.linalg.TooLargeException;

/** One update, from the snapshot to the result: correlate, search, prove, and judge. */
final class Analysis {

    private static final int LARGE = 1000;

    private final ModelSnapshot model;
    private final UpdateRequest request;
    private final Incumbent incumbent;
    private final Compute compute;
    private final Prover prover;

    Analysis(
            ModelSnapshot model,
            UpdateRequest request,
            Optional<GlobalSolver> solver,
            GlobalSolver.Monitor monitor,
            Compute compute) {
        this.model = model;
        this.request = request;
        incumbent = new Incumbent(monitor, request.timeLimit());
        this.compute = compute.until(incumbent::shouldStop);
        prover = new Prover(solver, request, incumbent, this.compute);
    }

    UpdateResult run() {
        Structure structure = prepare();
        List<TestMode> test = TestMode.all(request.test(), model);
        double[] nominal = new double[request.unknowns().size()];
        incumbent.enter("computing the nominal modes");
        Correlation before = new ModalAnalysis(structure, nominal, compute).correlate(test);

        incumbent.enter("searching");
        Formulation formulation = Formulation.of(structure, test, () -> before, request, compute);
        Fit initial = formulation.at(nominal);
        double[] start = structure.bounds().stream()
                .mapToDouble(bounds -> bounds.clamp(0))
                .toArray();
        incumbent.offer(Arrays.equals(start, nominal) ? initial : formulation.at(start));
        optimise(formulation);
        // A relaxation follows the search, so one that ran shows that the search had ended.
        boolean settled = !incumbent.shouldStop()
                || prover.evidence().relaxation().isPresent()
                || incumbent.best().isZero();
        incumbent.enter("computing the updated modes");
        Fit best = incumbent.best();
        Evidence evidence = prover.evidence();
        List<String> warnings = new ArrayList<>(evidence.warnings(best, request));
        ModalAnalysis updated = new ModalAnalysis(structure, best.theta(), compute);
        Correlation after = incumbent.ifQuick(() -> updated.correlate(test)).orElseGet(() -> {
            warnings.add(
                    "There was no time for the updated model's modes, so its frequencies and MAC values are estimates.");
            return updated.estimate(before, best.shapes());
        });
        Optional<Uncertainty> uncertainty =
                incumbent.ifQuick(() -> new Uncertainty(request.unknowns(), best.spread(), compute.kernels()));
        List<ParameterEstimate> estimates = Estimate.all(structure, best, uncertainty);
        warnings.addAll(FitWarnings.of(
                request,
                test,
                settled ? OptionalDouble.of(best.value()) : OptionalDouble.empty(),
                estimates,
                before.pairs(),
                after.pairs()));
        warnings.addAll(uncertainty
                .map(Uncertainty::warnings)
                .orElse(List.of("There was no time to work out how well the data determine the parameters.")));
        return new Result(
                model.revision(),
                request.objective(),
                initial.value(),
                best.value(),
                evidence.lowerBound(best),
                evidence.reduction(best),
                evidence.status(best, request.objective()),
                estimates,
                uncertainty.map(Uncertainty::correlations).orElse(List.of()),
                before.pairs(),
                after.pairs(),
                before.shapes(),
                after.shapes(),
                best.shapes().stream().map(Vector::of).toList(),
                warnings,
                evidence.certificate(request.objective(), best),
                evidence.relaxation().flatMap(GlobalSolution.Summary::sdpa),
                incumbent.history(
                        evidence.lowerBound(best),
                        evidence.reduction(best).map(Reduction::lowerBound).orElse(0.0)));
    }

    /** Native kernels take half a second to load. A large model is sure to need them, so they load meanwhile. */
    private Structure prepare() {
        AtomicReference<Structure> structure = new AtomicReference<>();
        compute.forEach(model.dofs().size() > LARGE ? 2 : 1, Double.POSITIVE_INFINITY, (task, worker) -> {
            if (task == 0) {
                Structure built = Structure.of(model, request.unknowns());
                built.pattern(compute);
                structure.set(built);
            } else {
                compute.kernels().name();
            }
        });
        return Objects.requireNonNull(structure.get());
    }

    private void optimise(Formulation formulation) {
        try {
            formulation.optimise(incumbent, prover);
        } catch (CancellationException stopped) {
            prover.end(incumbent.isCancelled() ? Evidence.Ending.CANCELLED : Evidence.Ending.OUT_OF_TIME);
        } catch (TooLargeException tooLarge) {
            prover.end(Evidence.Ending.OUT_OF_MEMORY);
        }
    }
}

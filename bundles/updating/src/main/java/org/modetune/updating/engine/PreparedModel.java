package org.modetune.updating.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.ModelMode;
import org.modetune.api.update.PlannedTest;
import org.modetune.api.update.PretestRequest;
import org.modetune.api.update.PretestResult;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.Verification;
import org.modetune.linalg.Compute;
import org.modetune.updating.assessment.Matching;
import org.modetune.updating.model.ModalAnalysis;
import org.modetune.updating.model.NaturalMode;
import org.modetune.updating.model.NominalModel;
import org.modetune.updating.model.Stability;
import org.modetune.updating.model.Structure;
import org.modetune.updating.objective.Correlation;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.pretest.Pretest;
import org.modetune.updating.proof.Verifier;
import org.modetune.updating.proof.minorant.Coefficient;

/**
 * A model that serves many tests. Its ordering, nominal modes and factor are computed once for each list of parameters.
 * Thread-safe, and no result depends on what was asked before.
 *
 * <p>Each method works on the calling thread, and throws an {@link InputException} if its input does not fit the model.
 */
public final class PreparedModel {
    private final Engine engine;
    private final ModelSnapshot model;
    private final Map<List<String>, NominalModel> byParameters = new ConcurrentHashMap<>();

    PreparedModel(Engine engine, ModelSnapshot model) {
        this.engine = engine;
        this.model = model;
    }

    /** Updates the model to a test. */
    public UpdateResult update(UpdateRequest request) {
        return update(request, GlobalSolver.Monitor.NONE);
    }

    /**
     * Updates the model to a test, for a caller who follows the progress and may cancel.
     *
     * @throws CancellationException if it is cancelled before it has a point
     */
    public UpdateResult update(UpdateRequest request, GlobalSolver.Monitor monitor) {
        return model.sampler()
                .map(sampler -> new Resampling(this, sampler, request, monitor).run())
                .orElseGet(() -> analyse(request, Scope.whole(request), monitor));
    }

    Result analyse(UpdateRequest request, Scope scope, GlobalSolver.Monitor monitor) {
        return engine.computed(compute -> new Analysis(this, request, scope, engine.solver(), monitor, compute).run());
    }

    /** Checks a certificate against the problem rebuilt from the model and the request, without any solver. */
    public Verification verify(UpdateRequest request, Certificate certificate) {
        if (model.sampler().isPresent()) {
            return new Verification(
                    Optional.empty(),
                    "The certificate does not hold: the model is only sampled, so nothing can be proved about it.");
        }
        return engine.computed(compute -> Verifier.verify(problem(request), request, certificate, compute));
    }

    /** Returns the lowest natural frequencies in Hz, ascending: {@code count} of them, or as many as the model has. That of an
     * unstable mode is negative. */
    public Vector frequencies(int count) {
        return Vector.of(
                modes(count).stream().mapToDouble(ModelMode::frequencyHz).toArray());
    }

    /** Returns the modes that have those frequencies, with their shapes. */
    public List<ModelMode> modes(int count) {
        if (count < 1 || count > ModalAnalysis.MAX_MODES) {
            throw new InputException("ask for 1 to " + ModalAnalysis.MAX_MODES + " modes, not " + count);
        }
        NominalModel nominal = nominal(List.of());
        return engine.computed(compute -> {
            List<ModelMode> modes = new ArrayList<>();
            for (NaturalMode mode : nominal.modesAt(new double[0]).lowest(count, compute)) {
                double hertz = Stability.isUnstable(nominal, mode, compute)
                        ? -NaturalMode.hertz(-mode.eigenvalue())
                        : mode.frequencyHz();
                modes.add(new ModelMode(modes.size() + 1, hertz, Vector.of(mode.shape())));
            }
            return List.copyOf(modes);
        });
    }

    /**
     * Predicts what planned tests will tell about the parameters, and places sensors if asked to.
     *
     * @throws CancellationException if the calling thread is interrupted
     */
    public PretestResult pretest(PretestRequest request) {
        NominalModel nominal = nominal(Problem.parameterNames(
                request.unknowns(), request.tests().stream().map(PlannedTest::fixed)));
        Thread caller = Thread.currentThread();
        return engine.computed(whole -> {
            Compute compute = whole.until(caller::isInterrupted);
            return new Pretest(nominal, request, (problem, update) -> Objectives.of(problem, update, compute), compute)
                    .run(model.sampler().isPresent());
        });
    }

    /** Finds for each measured mode the model's mode that matches it best. */
    public List<ModePair> correlate(ModalTest test) {
        Problem problem = Problem.of(nominal(List.of()), List.of(), List.of(TestSetup.of("1", test)));
        return engine.computed(compute -> Matching.ofNominal(Correlation.of(problem, problem.nominal(), compute))
                .pairs());
    }

    /** Tells whether every matrix that a request's unknowns multiply is semidefinite, as a tight bound needs. */
    boolean hasSemidefiniteTerms(UpdateRequest request) {
        Problem problem = problem(request);
        return engine.computed(compute -> Coefficient.all(problem).stream()
                .allMatch(coefficient -> problem.structure()
                        .slackOf(coefficient.matrix(), compute)
                        .isPresent()));
    }

    /** Returns another model on the same engine. */
    PreparedModel beside(ModelSnapshot other) {
        return engine.prepare(other);
    }

    ModelSnapshot snapshot() {
        return model;
    }

    Problem problem(UpdateRequest request) {
        List<String> parameters = Problem.parameterNames(request.unknowns(), request.tests());
        return Problem.of(nominal(parameters), request.unknowns(), request.tests());
    }

    private NominalModel nominal(List<String> parameters) {
        return byParameters.computeIfAbsent(parameters, names -> new NominalModel(Structure.of(model, names)));
    }
}

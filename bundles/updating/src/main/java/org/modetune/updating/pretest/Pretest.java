package org.modetune.updating.pretest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.update.Objective;
import org.modetune.api.update.PretestRequest;
import org.modetune.api.update.PretestResult;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.UpdateRequest;
import org.modetune.linalg.Compute;
import org.modetune.updating.model.NominalModel;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.objective.Problem;

/** One pretest, from the model to the result. */
public final class Pretest {
    /** The assessment takes time and memory with the square of the number of sensors. */
    private static final int MOST_SENSORS = 5000;

    private final NominalModel model;
    private final PretestRequest request;
    private final BiFunction<Problem, UpdateRequest, Misfit> objectives;
    private final Compute compute;

    /**
     * Prepares a pretest.
     *
     * @param model its parameters are the unknowns, and then the others that a test fixes
     * @param objectives gives the misfit that an update would minimise
     */
    public Pretest(
            NominalModel model,
            PretestRequest request,
            BiFunction<Problem, UpdateRequest, Misfit> objectives,
            Compute compute) {
        this.model = model;
        this.request = request;
        this.objectives = objectives;
        this.compute = compute;
    }

    /** Runs it. The result warns if the model's terms only approximate it. */
    public PretestResult run(boolean isSampled) {
        List<Sensor> planned = plannedSensors();
        Channels candidates = Channels.of(model.structure().dofs(), planned);
        requireFeasible(planned, candidates);
        boolean isPlacing = request.placement().isPresent();
        Targets targets = new Targets(model, request, compute);
        Survey whole = new Survey(candidates, targets.on(candidates, isPlacing && planned.isEmpty()));

        int[] chosen = isPlacing
                ? place(whole.seen())
                : IntStream.range(0, planned.size()).toArray();
        Survey survey = whole.only(chosen).seen();
        Prediction prediction = predict(survey);

        Spectrum spectrum = targets.spectrum(Map.of());
        Channels shown = chosen.length > 0 ? survey.channels() : candidates;
        Outlook outlook = new Outlook(
                ModalSummary.of(spectrum, targets.count(), shown, compute.kernels()),
                survey.modeNumbers(),
                survey.channels().sensors(),
                isPlacing ? candidates.size() : 0,
                prediction,
                List.of());
        PretestWarnings warnings = new PretestWarnings(request, outlook);
        warnings.ofParameters();
        warnings.ofSensors(survey.channels(), whole.modeNumbers());
        List<Integer> shrunk = whole.modesShrunkAt(chosen);
        if (!shrunk.isEmpty()) {
            warnings.ofShrunkModes(shrunk, predict(whole.onlyWithSameNoise(chosen)));
        }
        warnings.ofModel(spectrum, isSampled);
        warnings.ofObjective(objectiveFor(survey));
        return outlook.withWarnings(warnings.sentences());
    }

    /** Returns the sensors of all tests. Those that read the same are one, which has the first one's name. */
    private List<Sensor> plannedSensors() {
        Map<Map<Dof, Double>, Sensor> distinct = new LinkedHashMap<>();
        request.tests()
                .forEach(test -> test.sensors().forEach(sensor -> distinct.putIfAbsent(sensor.weights(), sensor)));
        return List.copyOf(distinct.values());
    }

    private void requireFeasible(List<Sensor> planned, Channels candidates) {
        int count = request.placement().orElse(0);
        if (count > candidates.size()) {
            throw new InputException("cannot place " + count + " sensors: "
                    + (planned.isEmpty()
                            ? "the model has only " + candidates.size() + " DOFs that a sensor can read"
                            : "the candidates are the test's sensors, and it has only " + candidates.size()));
        }
        if (count == 0 && planned.size() > MOST_SENSORS) {
            throw new InputException("the test has " + planned.size() + " sensors, and a prediction takes at most "
                    + MOST_SENSORS + ": list fewer, or have some placed among them");
        }
    }

    private int[] place(Survey candidates) {
        Information before = Information.of(request.unknowns(), candidates.targets(), candidates.channels(), compute);
        return new Placement(before, candidates.channels().size(), compute)
                .choose(request.placement().orElseThrow());
    }

    /** The residual has no error levels, and the objectives that pair shapes have no derivative at a repeated mode. */
    private Objective objectiveFor(Survey survey) {
        boolean hasCopies =
                survey.targets().stream().anyMatch(target -> target.spectrum().isRepeated(target.index()));
        return request.objective() == Objective.RESIDUAL || hasCopies ? Objective.WEIGHTED : request.objective();
    }

    private Prediction predict(Survey survey) {
        List<TestSetup> simulated = survey.simulated(request.tests());
        if (simulated.isEmpty()) {
            throw new InputException(
                    "none of the modes moves the sensors: check their labels and directions, or ask for more modes");
        }
        UpdateRequest update = UpdateRequest.ofTests(request.unknowns(), simulated)
                .withObjective(objectiveFor(survey))
                .withMetric(request.metric());
        return Prediction.of(objectives.apply(Problem.of(model, update.unknowns(), simulated), update), compute);
    }
}

package org.modetune.updating.pretest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.host.Dof;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.ModelMode;
import org.modetune.api.update.Objective;
import org.modetune.api.update.PretestRequest;
import org.modetune.api.update.PretestResult;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.UpdateRequest;
import org.modetune.linalg.Compute;
import org.modetune.updating.model.NaturalMode;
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
        boolean isPlacing = request.placement().isPresent();
        request.placement().ifPresent(count -> requireEnough(candidates, count, planned.isEmpty()));
        if (!isPlacing && planned.size() > MOST_SENSORS) {
            throw new InputException("the test has " + planned.size() + " sensors, and a prediction takes at most "
                    + MOST_SENSORS + ": list fewer, or have some placed among them");
        }
        Targets targets = new Targets(model, request, compute);
        List<List<Target>> wanted = targets.on(candidates, isPlacing && planned.isEmpty());

        int[] chosen = isPlacing
                ? place(wanted, candidates)
                : IntStream.range(0, planned.size()).toArray();
        Channels inUse = candidates.only(chosen);
        List<List<Target>> found = wanted.stream()
                .map(test -> seen(test.stream().map(target -> target.only(chosen)), inUse))
                .toList();
        Prediction prediction = predict(found, inUse);

        Spectrum spectrum = targets.spectrum(Map.of());
        List<NaturalMode> lowest =
                spectrum.modes().stream().limit(targets.count()).toList();
        Channels shown = chosen.length > 0 ? inUse : candidates;
        Outlook outlook = new Outlook(
                IntStream.range(0, lowest.size())
                        .mapToObj(k -> new ModelMode(
                                k + 1,
                                k < spectrum.rigidCount() ? 0 : lowest.get(k).frequencyHz(),
                                Vector.of(lowest.get(k).shape())))
                        .toList(),
                Math.min(spectrum.rigidCount(), lowest.size()),
                numbersOf(found),
                IntStream.range(0, lowest.size())
                        .mapToObj(k -> Vector.of(spectrum.sensitivities(k, compute.kernels())))
                        .toList(),
                inUse.sensors(),
                isPlacing ? candidates.size() : 0,
                shown.autoMac(lowest),
                Vector.of(lowest.stream()
                        .mapToDouble(mode -> shown.visibility(mode.shape(), any -> true))
                        .toArray()),
                prediction,
                List.of());
        return outlook.withWarnings(
                new PretestWarnings(request, outlook).all(spectrum, inUse, numbersOf(wanted), isSampled));
    }

    /** Returns the sensors of all tests. Those that read the same are one, which has the first one's name. */
    private List<Sensor> plannedSensors() {
        Map<Map<Dof, Double>, Sensor> distinct = new LinkedHashMap<>();
        request.tests()
                .forEach(test -> test.sensors().forEach(sensor -> distinct.putIfAbsent(sensor.weights(), sensor)));
        return List.copyOf(distinct.values());
    }

    private static void requireEnough(Channels candidates, int count, boolean areDofs) {
        if (count > candidates.size()) {
            throw new InputException("cannot place " + count + " sensors: the candidates are "
                    + (areDofs
                            ? "the model's DOFs, of which a sensor can read "
                            : "the test's sensors, of which there are ")
                    + candidates.size());
        }
    }

    private int[] place(List<List<Target>> wanted, Channels candidates) {
        List<Target> targets = seen(wanted.stream().flatMap(List::stream), candidates);
        Information before = Information.of(request.unknowns(), targets, candidates, compute);
        return new Placement(before, candidates.size(), compute)
                .choose(request.placement().orElseThrow());
    }

    private static List<Target> seen(Stream<Target> targets, Channels channels) {
        return targets.filter(target -> target.isSeenBy(channels)).toList();
    }

    private static List<Integer> numbersOf(List<List<Target>> tests) {
        return tests.stream()
                .flatMap(List::stream)
                .map(target -> target.index() + 1)
                .distinct()
                .sorted()
                .toList();
    }

    private Prediction predict(List<List<Target>> found, Channels channels) {
        List<TestSetup> simulated = new ArrayList<>();
        for (int t = 0; t < found.size(); t++) {
            List<MeasuredMode> modes = found.get(t).stream()
                    .map(target -> target.simulatedAt(channels))
                    .toList();
            if (!modes.isEmpty()) {
                simulated.add(new TestSetup(
                        Integer.toString(t + 1),
                        ModalTest.of(channels.sensors(), modes),
                        request.tests().get(t).fixed()));
            }
        }
        if (simulated.isEmpty()) {
            throw new InputException(
                    "none of the modes moves the sensors: check their labels and directions, or ask for more modes");
        }
        UpdateRequest update = UpdateRequest.ofTests(request.unknowns(), simulated)
                .withObjective(request.objective() == Objective.RESIDUAL ? Objective.WEIGHTED : request.objective())
                .withMetric(request.metric());
        return Prediction.of(objectives.apply(Problem.of(model, update.unknowns(), simulated), update), compute);
    }
}

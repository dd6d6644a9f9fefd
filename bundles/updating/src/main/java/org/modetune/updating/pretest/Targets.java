package org.modetune.updating.pretest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.update.PlannedTest;
import org.modetune.api.update.PretestRequest;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.TestSetup;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.NominalModel;
import org.modetune.updating.objective.Configuration;
import org.modetune.updating.objective.Correlation;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.objective.TestMode;

/** Finds the modes that each planned test is to measure. */
final class Targets {
    private static final int DEFAULT_COUNT = 10;

    private final NominalModel model;
    private final PretestRequest request;
    private final Compute compute;
    private final List<Wish> wishes;
    private final Map<Configuration, Spectrum> spectra = new HashMap<>();

    /**
     * What a test asks for.
     *
     * @param indices of the model's modes, ascending. Some may be rigid-body modes, or beyond the model's last
     * @param earlier the modes of the test that it repeats, by the index of their partners in the model
     */
    private record Wish(PlannedTest test, List<Integer> indices, Map<Integer, TestMode> earlier) {}

    Targets(NominalModel model, PretestRequest request, Compute compute) {
        this.model = model;
        this.request = request;
        this.compute = compute;
        wishes = request.tests().stream().map(this::wishOf).toList();
    }

    private Wish wishOf(PlannedTest test) {
        Map<Integer, TestMode> earlier = new TreeMap<>();
        test.earlier().ifPresent(made -> {
            Problem problem = Problem.of(model, request.unknowns(), List.of(new TestSetup("1", made, test.fixed())));
            Correlation pairs = Correlation.of(problem, problem.nominal(), compute);
            IntStream.range(0, made.modes().size())
                    .forEach(i -> earlier.put(pairs.indexOf(i), problem.modes().get(i)));
        });
        List<Integer> named = test.modes().isEmpty()
                ? List.copyOf(earlier.keySet())
                : test.modes().stream().map(number -> number - 1).toList();
        List<Integer> lowest = IntStream.range(0, request.count().orElse(DEFAULT_COUNT))
                .boxed()
                .toList();
        return new Wish(test, request.count().isPresent() || named.isEmpty() ? lowest : named, earlier);
    }

    /** Returns how many of the lowest modes hold all that the tests ask for. */
    int count() {
        return 1 + wishes.stream().flatMap(wish -> wish.indices.stream()).reduce(0, Math::max);
    }

    /** Returns the modes that the model has while some parameters have known values. */
    Spectrum spectrum(Map<String, Double> fixed) {
        return spectra.computeIfAbsent(
                new Configuration(fixed, model.structure(), request.unknowns()),
                state -> Spectrum.of(model, state, request.unknowns().size(), count(), compute));
    }

    /**
     * Returns the targets of each test.
     *
     * @param isOpen whether the channels are the model's own DOFs, any of which every test may use
     */
    List<List<Target>> on(Channels channels, boolean isOpen) {
        return wishes.stream().map(wish -> targetsOf(wish, channels, isOpen)).toList();
    }

    private List<Target> targetsOf(Wish wish, Channels channels, boolean isOpen) {
        PlannedTest test = wish.test;
        Spectrum spectrum = spectrum(test.fixed());
        int available = spectrum.modes().size();
        if (request.count().isEmpty() && test.modes().stream().anyMatch(number -> number > available)) {
            throw new InputException(
                    "the test is to measure the modes " + test.modes() + ", but the model has only " + available);
        }
        double[] planned = isOpen
                ? DoubleStream.generate(test::shapeError).limit(channels.size()).toArray()
                : errorsOn(channels, test.sensors(), any -> test.shapeError());
        List<Target> targets = new ArrayList<>();
        for (int k : wish.indices) {
            TestMode made = wish.earlier.get(k);
            if (k >= spectrum.rigidCount() && k < available) {
                double frequencyError =
                        made == null ? test.frequencyError() : made.measured().frequencyError();
                targets.add(new Target(
                        spectrum, k, frequencyError, made == null || isOpen ? planned : errorsOn(channels, made)));
            }
        }
        if (targets.isEmpty()) {
            throw new InputException("the model's lowest " + spectrum.rigidCount()
                    + " modes are rigid-body modes, which a test does not measure: ask for higher ones");
        }
        return targets;
    }

    private static double[] errorsOn(Channels channels, TestMode made) {
        double largest = Vectors.maxAbs(made.shape());
        return errorsOn(channels, made.sensors(), s -> made.shapeErrors()[s] / largest);
    }

    private static double[] errorsOn(Channels channels, List<Sensor> sensors, IntToDoubleFunction errorOf) {
        Map<Map<Dof, Double>, Double> errors = new HashMap<>();
        IntStream.range(0, sensors.size())
                .forEach(s -> errors.put(sensors.get(s).weights(), errorOf.applyAsDouble(s)));
        return channels.sensors().stream()
                .mapToDouble(sensor -> errors.getOrDefault(sensor.weights(), Double.NaN))
                .toArray();
    }
}

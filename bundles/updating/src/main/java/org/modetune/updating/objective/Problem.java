package org.modetune.updating.objective;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.host.Dof;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.Unknown;
import org.modetune.linalg.SparseMatrix;
import org.modetune.updating.model.NominalModel;
import org.modetune.updating.model.Structure;

/**
 * What is to be fitted to what: a model, the parameters that may change, and the measured modes of all tests.
 *
 * @param model its parameters are those of {@link #parameterNames}
 * @param configurations the states that the structure had during the tests, each once
 */
public record Problem(NominalModel model, Unknowns unknowns, List<TestMode> modes, List<Configuration> configurations) {
    Problem(NominalModel model, Unknowns unknowns, List<TestMode> modes) {
        this(
                model,
                unknowns,
                modes,
                modes.stream().map(TestMode::configuration).distinct().toList());
    }
    /** Returns the unknowns, and then the other parameters that some test fixes. */
    public static List<String> parameterNames(List<Unknown> unknowns, List<TestSetup> tests) {
        return parameterNames(unknowns, tests.stream().map(TestSetup::fixed));
    }

    /** Does the same, given each test's fixed values. */
    public static List<String> parameterNames(List<Unknown> unknowns, Stream<Map<String, Double>> fixed) {
        return Stream.concat(unknowns.stream().map(Unknown::name), fixed.flatMap(values -> values.keySet().stream()))
                .distinct()
                .toList();
    }

    public static Problem of(NominalModel model, List<Unknown> unknowns, List<TestSetup> tests) {
        List<Dof> dofs = model.structure().dofs();
        Map<Dof, Integer> rows = rowsOf(dofs);
        List<TestMode> modes = new ArrayList<>();
        for (int t = 0; t < tests.size(); t++) {
            TestSetup setup = tests.get(t);
            try {
                setup.test().sensors().forEach(sensor -> requireFree(sensor, dofs, rows.keySet()));
            } catch (InputException stray) {
                throw tests.size() > 1 ? stray.at("test " + setup.name()) : stray;
            }
            Configuration configuration = new Configuration(setup.fixed(), model.structure(), unknowns);
            for (MeasuredMode mode : setup.test().modes()) {
                String name = tests.size() > 1 ? setup.name() + ":" + mode.name() : mode.name();
                modes.add(new TestMode(mode, name, t, configuration, setup.test(), rows));
            }
        }
        return new Problem(model, new Unknowns(unknowns, Vector.of(new double[unknowns.size()])), List.copyOf(modes));
    }

    /** Returns the problem with its priors about another point than θ = 0. */
    public Problem withPriorsAbout(Vector theta) {
        return new Problem(model, new Unknowns(unknowns.all(), theta), modes);
    }

    /** Returns the matrix that takes a shape at these DOFs to the sensors' readings. */
    public static SparseMatrix observation(List<Sensor> sensors, List<Dof> dofs) {
        Map<Dof, Integer> rows = rowsOf(dofs);
        sensors.forEach(sensor -> requireFree(sensor, dofs, rows.keySet()));
        return TestMode.observation(sensors, rows);
    }

    private static Map<Dof, Integer> rowsOf(List<Dof> dofs) {
        Map<Dof, Integer> rows = new HashMap<>();
        dofs.forEach(dof -> rows.put(dof, rows.size()));
        return rows;
    }

    private static void requireFree(Sensor sensor, List<Dof> dofs, Set<Dof> free) {
        for (Dof dof : sensor.weights().keySet()) {
            if (!free.contains(dof)) {
                String reads = sensor.weights().size() == 1 && new Dof(sensor.name()).equals(dof)
                        ? ""
                        : " reads \"" + dof + "\", which";
                throw new InputException("sensor \"" + sensor.name() + "\"" + reads
                        + " is not a free DOF of the model (" + dofs.get(0) + " to " + dofs.get(dofs.size() - 1) + ")");
            }
        }
    }

    public Structure structure() {
        return model.structure();
    }

    /** Returns the places in {@link #modes} of each test's modes. */
    public List<int[]> tests() {
        return modes.stream()
                .map(TestMode::test)
                .distinct()
                .map(test -> IntStream.range(0, modes.size())
                        .filter(i -> modes.get(i).test() == test)
                        .toArray())
                .toList();
    }

    /** Returns θ = 0. */
    public double[] nominal() {
        return new double[unknowns.size()];
    }
}

package org.modetune.job.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.PlannedTest;
import org.modetune.api.update.PretestRequest;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.formats.Node;
import org.modetune.formats.measured.SensorLabel;

/** Reads the tests of a job that have no modes yet, and the pretest that the job makes. */
final class PlanReader {
    private static final Set<String> KEYS =
            Set.of("name", "sensors", "directions", "use", "fixed", "frequencyError", "shapeError");

    private final ModelSnapshot model;
    private final Motions motions;

    private PlanReader(HostJob job) {
        model = job.model();
        motions = new Motions(job.host(), model);
    }

    /** Tells whether a test has no modes, and no key that says how to read them. */
    static boolean isPlan(Node test) {
        return test.isMapping() && KEYS.containsAll(test.entries().keySet());
    }

    static PretestRequest request(HostJob job, UnknownReader parameters) {
        Node root = job.root();
        List<PlannedTest> tests = Stream.concat(
                        job.tests().stream().map(PlannedTest::like),
                        job.plans().stream().map(new PlanReader(job)::read))
                .toList();
        List<Unknown> unknowns =
                parameters.plannedFor(tests.stream().map(PlannedTest::fixed).toList());
        if (unknowns.isEmpty()) {
            throw root.find("parameters")
                    .orElse(root)
                    .error("a pretest needs the parameters that the test is to find: list them under \"parameters\"");
        }
        ModalTest any = ModalTest.of(List.of(), List.of(MeasuredMode.ofFrequency("1", 1)));
        UpdateRequest options = RequestReader.withOptions(UpdateRequest.of(unknowns, any), root, job.model());
        return PretestRequest.of(unknowns, tests)
                .withObjective(options.objective())
                .withMetric(options.metric());
    }

    private PlannedTest read(Node node) {
        List<Sensor> sensors = sensors(node);
        PlannedTest test = node.find("sensors").orElse(node).located(() -> PlannedTest.at(sensors));
        test = withLevel(test, node.find("frequencyError"), PlannedTest::withFrequencyError);
        test = withLevel(test, node.find("shapeError"), PlannedTest::withShapeError);
        return withModes(test, node.find("use")).withFixed(TestSection.fixed(node, model));
    }

    private static PlannedTest withModes(PlannedTest test, Optional<Node> use) {
        return use.map(node -> {
                    List<Integer> numbers =
                            Values.items(node).stream().map(Node::integer).toList();
                    if (numbers.isEmpty()) {
                        throw node.error("a test needs at least one mode");
                    }
                    return node.located(() -> test.withModes(numbers));
                })
                .orElse(test);
    }

    private static PlannedTest withLevel(
            PlannedTest test, Optional<Node> level, BiFunction<PlannedTest, Double, PlannedTest> change) {
        return level.map(node -> {
                    if (node.isList() || node.isMapping()) {
                        throw node.error(
                                "a test without \"modes\" has one error level for all its modes and sensors: give a number");
                    }
                    double error = node.number();
                    return node.located(() -> change.apply(test, error));
                })
                .orElse(test);
    }

    private List<Sensor> sensors(Node test) {
        Optional<Node> directions = test.find("directions");
        if (directions.isEmpty()) {
            return test.find("sensors").map(Values::items).orElse(List.of()).stream()
                    .map(item -> item.isMapping() ? motions.combination(item) : labelled(item))
                    .toList();
        }
        if (test.find("sensors").isPresent()) {
            throw directions.get().error("give \"directions\" or \"sensors\", not both");
        }
        List<Integer> wanted = TestSection.directions(directions.get());
        List<Sensor> sensors = model.dofs().stream()
                .map(Dof::label)
                .filter(label -> wanted.contains(NodeMap.directionOf(label)))
                .map(Sensor::at)
                .toList();
        if (sensors.isEmpty()) {
            throw directions.get().error("no free DOF of the model is labelled with one of these directions");
        }
        return sensors;
    }

    /** A label such as {@code 101:-Z} loses its sign, which makes no difference to what the sensor tells. */
    private Sensor labelled(Node item) {
        String label = item.text().strip();
        String spelt = SensorLabel.of(label).map(SensorLabel::dof).orElse(label);
        Map<Dof, Double> weights = item.located(() -> motions.of(new Dof(label)).or(() -> motions.of(new Dof(spelt))))
                .orElse(Map.of());
        if (weights.isEmpty()) {
            throw item.error("sensor " + motions.notFree(label));
        }
        return new Sensor(label, weights);
    }
}

package org.modetune.updating.diagnosis;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.SpareGroup;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.linalg.DenseKernels;
import org.modetune.updating.Fixtures;
import org.modetune.updating.engine.Engine;
import org.modetune.updating.engine.PreparedModel;

/** A cantilever truss of twelve bays in six groups, whose DOFs are labelled by node, and tests of it with 1% of noise. */
final class Trusses {
    static final ModelSnapshot MODEL = labelled(Fixtures.truss(12, 6));

    /** Both axes of every other node of one chord. */
    static final List<Sensor> SENSORS = IntStream.of(3, 7, 11, 15, 19, 23)
            .boxed()
            .flatMap(node -> Stream.of(Sensor.at(node + ".x"), Sensor.at(node + ".y")))
            .toList();

    private static final PreparedModel PREPARED =
            Engine.on(DenseKernels.pureJava()).withResources(1, 1 << 28).prepare(MODEL);

    private Trusses() {}

    private static ModelSnapshot labelled(ModelSnapshot rows) {
        List<Dof> dofs = IntStream.range(0, rows.dofs().size())
                .mapToObj(row -> Dof.of(Integer.toString(row / 2 + 1), row % 2 + 1))
                .toList();
        return new ModelSnapshot(0, dofs, rows.stiffness(), rows.mass(), rows.parameters());
    }

    static ModalTest measure(double[] theta, long seed) {
        return Fixtures.measure(MODEL, theta, SENSORS, 4, 0.01, new Random(seed));
    }

    /** Changes each mode's readings in place. */
    static ModalTest spoilt(ModalTest test, Consumer<double[]> fault) {
        return ModalTest.of(
                test.sensors(),
                test.modes().stream()
                        .map(mode -> {
                            double[] shape = mode.shape().toArray();
                            fault.accept(shape);
                            return MeasuredMode.ofPartial(mode.name(), mode.frequencyHz(), shape)
                                    .withFrequencyError(mode.frequencyError())
                                    .withShapeErrors(mode.shapeErrors().toArray());
                        })
                        .toList());
    }

    static UpdateRequest request(List<ModalTest> tests, String... parameters) {
        return UpdateRequest.ofTests(
                        Stream.of(parameters)
                                .map(name -> Unknown.of(name, -0.6, 0.6))
                                .toList(),
                        IntStream.range(0, tests.size())
                                .mapToObj(t -> TestSetup.of("t" + (t + 1), tests.get(t)))
                                .toList())
                .withStarts(1);
    }

    static UpdateResult update(UpdateRequest request) {
        return PREPARED.update(request);
    }

    static UpdateResult update(ModalTest test, String... parameters) {
        return update(request(List.of(test), parameters));
    }

    static List<String> findings(UpdateResult result) {
        return result.sensorFits().stream()
                .flatMap(sensor -> sensor.finding().map(finding -> sensor.name() + " " + finding).stream())
                .toList();
    }

    static List<String> suggested(UpdateResult result) {
        return result.spareGroups().stream()
                .filter(SpareGroup::isSuggested)
                .map(SpareGroup::name)
                .toList();
    }
}

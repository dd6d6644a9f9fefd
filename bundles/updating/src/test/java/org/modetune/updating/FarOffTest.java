package org.modetune.updating;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.api.Bounds;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.Status;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.linalg.DenseKernels;
import org.modetune.updating.engine.Engine;
import org.modetune.updating.engine.PreparedModel;

/** The default objective, for models that start far from the truth. */
class FarOffTest {
    private static final ModelSnapshot CHAIN = Fixtures.chain(6, 100, 1);
    private static final List<Sensor> SENSORS = Fixtures.sensors(IntStream.of(1, 2, 4, 6));

    /** The same chain, whose storeys 1, 3 and 5 start at other multiples of the truth. */
    private static ModelSnapshot startingAt(double... factors) {
        SymmetricMatrix stiffness = CHAIN.stiffness();
        List<Parameter> parameters = new ArrayList<>();
        for (int j = 0; j < factors.length; j++) {
            SymmetricMatrix storey = CHAIN.parameters().get(2 * j).stiffness();
            stiffness = stiffness.plus(factors[j] - 1, storey);
            parameters.add(Parameter.ofStiffness("k" + j, 100 * factors[j], storey.times(factors[j])));
        }
        return new ModelSnapshot(0, CHAIN.dofs(), stiffness, CHAIN.mass(), parameters);
    }

    private static UpdateResult updateFrom(double... factors) throws InterruptedException {
        ModelSnapshot model = startingAt(factors);
        ModalTest test = Fixtures.measure(CHAIN, new double[6], SENSORS, 3, 0.01, new Random(4));
        List<Unknown> unknowns = model.parameters().stream()
                .map(parameter -> Unknown.within(parameter, new Bounds(0.5, 20_000)))
                .toList();
        return Fixtures.update(model, UpdateRequest.of(unknowns, test).withRelaxation(Relaxation.NONE));
    }

    @ParameterizedTest
    @CsvSource({"0.01,0.01,0.01", "100,100,100", "0.01,100,1", "100,0.1,0.01", "10,1,100"})
    void theAnswerDoesNotDependOnTheNominalValues(double first, double second, double third)
            throws InterruptedException {
        List<ParameterEstimate> expected = updateFrom(1, 1, 1).parameters();
        UpdateResult result = updateFrom(first, second, third);
        for (int j = 0; j < expected.size(); j++) {
            double deviation = 100 * expected.get(j).standardDeviation().orElseThrow();
            assertEquals(expected.get(j).value(), result.parameters().get(j).value(), 0.15 * deviation);
            assertEquals(100, result.parameters().get(j).value(), 3 * deviation);
        }
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void aJointThatStartsRigidIsFoundProvedAndNotSaidToVanish() throws InterruptedException {
        ModelSnapshot model = startingAt(1, 1e7);
        ModalTest test = Fixtures.measure(CHAIN, new double[6], SENSORS, 3, 0.01, new Random(4));
        UpdateResult result = Fixtures.update(
                model,
                UpdateRequest.of(
                        List.of(
                                Unknown.of("k0", -0.5, 0.5),
                                Unknown.within(model.parameters().get(1), new Bounds(1, 1e9))),
                        test));
        ParameterEstimate joint = result.parameters().get(1);
        assertEquals(Status.CERTIFIED, result.status());
        assertEquals(List.of(), result.warnings());
        assertTrue(joint.isLogarithmic() && !joint.atBound());
        double spread = joint.standardDeviation().orElseThrow() / (1 + joint.theta());
        assertTrue(spread > 0.002 && spread < 0.05, spread + " in the logarithm");
        assertEquals(0, Math.log(joint.value() / 100), 3 * spread);
    }

    /** Two standard deviations of a normal variable cover 95.4%, and the mean of χ² is its degrees of freedom. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.6, 0, 1})
    void standardDeviationsAndTheMisfitMeanWhatTheySay(double truth) {
        double[] theta = {truth, 0, truth, 0, truth, 0};
        PreparedModel model =
                Engine.on(DenseKernels.pureJava()).withResources(1, 1 << 28).prepare(CHAIN);
        List<Unknown> unknowns = Stream.of("k1", "k3", "k5")
                .map(name -> Unknown.of(name, -0.9, 4))
                .toList();
        Random random = new Random(11);
        int covered = 0;
        double misfit = 0;
        for (int draw = 0; draw < 300; draw++) {
            ModalTest test = Fixtures.measure(CHAIN, theta, SENSORS, 3, 0.01, random);
            UpdateResult result = model.update(UpdateRequest.of(unknowns, test).withStarts(3));
            covered += (int) result.parameters().stream()
                    .filter(estimate -> Math.abs(estimate.theta() - truth)
                            <= 2 * estimate.standardDeviation().orElseThrow())
                    .count();
            misfit += result.value() / result.degreesOfFreedom().orElseThrow();
        }
        assertEquals(0.95, covered / 900.0, 0.02);
        assertEquals(1, misfit / 300, 0.1);
    }

    @Test
    void aLowerBoundThatAllowsNoStiffnessAtAllDoesNotTrapTheSearch() throws InterruptedException {
        ModalTest test = Fixtures.measure(CHAIN, new double[] {0.2, 0, -0.3, 0, 0, 0}, SENSORS, 3, 0, new Random(0));
        UpdateRequest request = UpdateRequest.of(List.of(Unknown.of("k1", -1, 1), Unknown.of("k3", -2, 1)), test);
        assertArrayEquals(new double[] {0.2, -0.3}, Fixtures.theta(Fixtures.update(CHAIN, request)), 1e-8);
    }
}

package org.modetune.updating;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.modetune.api.Bounds;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.Objective;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.Status;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.linalg.Vectors;
import org.modetune.updating.objective.Misfit;

/** Exact modes of known structures, which every objective must give back, however awkwardly they were measured. */
class ObjectivesTest {
    private static final ModelSnapshot TRUSS = Fixtures.truss(12, 4);
    private static final double[] THETA = {-0.2, 0.15, 0.1, -0.1};
    private static final List<Sensor> SENSORS = Fixtures.sensors(IntStream.of(4, 7, 12, 19, 24, 30, 35, 40, 48));

    @ParameterizedTest
    @EnumSource
    void sensorsAtAnAngleAndBetweenNodes(Objective objective) throws InterruptedException {
        List<Sensor> sensors = new ArrayList<>(SENSORS);
        sensors.add(new Sensor("skew", Map.of(new Dof("13"), 0.6, new Dof("14"), 0.8)));
        sensors.add(new Sensor("between", Map.of(new Dof("14"), 0.3, new Dof("18"), 0.7)));
        assertRecovers(TRUSS, THETA, exact(TRUSS, THETA, sensors, 4), objective);
    }

    @ParameterizedTest
    @EnumSource
    void modesMissedOutOfOrderAndWithEntriesMissing(Objective objective) throws InterruptedException {
        List<MeasuredMode> all = exact(TRUSS, THETA, SENSORS, 5).modes();
        List<MeasuredMode> modes = IntStream.of(4, 0, 3, 1)
                .mapToObj(k -> {
                    double[] shape = all.get(k).shape().toArray();
                    shape[k] = Double.NaN;
                    return MeasuredMode.ofPartial("m" + k, all.get(k).frequencyHz(), shape);
                })
                .toList();
        UpdateResult result = assertRecovers(TRUSS, THETA, ModalTest.of(SENSORS, modes), objective);
        assertEquals(
                List.of(5, 1, 4, 2),
                result.updatedModes().stream().map(ModePair::modelMode).toList());
    }

    @ParameterizedTest
    @EnumSource
    void aMassParameter(Objective objective) throws InterruptedException {
        Parameter ballast = Parameter.ofMass(
                "ballast",
                2,
                SymmetricMatrix.builder(48).add(22, 22, 2).add(23, 23, 2).build());
        ModelSnapshot model = new ModelSnapshot(
                0,
                TRUSS.dofs(),
                TRUSS.stiffness(),
                TRUSS.mass(),
                List.of(TRUSS.parameters().get(0), ballast));
        double[] theta = {-0.2, 0.4};
        assertRecovers(model, theta, exact(model, theta, SENSORS, 3), objective);
    }

    @ParameterizedTest
    @EnumSource
    void aFreeStructureWithMasslessDofsAndAVeryStiffLink(Objective objective) throws InterruptedException {
        List<SymmetricMatrix> springs = Fixtures.chain(12, 100, 1).parameters().stream()
                .map(Parameter::stiffness)
                .toList();
        SymmetricMatrix.Builder stiffness = SymmetricMatrix.builder(12);
        SymmetricMatrix.Builder mass = SymmetricMatrix.builder(12);
        IntStream.range(1, 12).forEach(i -> stiffness.add(i == 6 ? 1e5 : 1, springs.get(i)));
        IntStream.range(0, 12).forEach(i -> mass.add(i, i, i % 4 == 2 ? 0 : 1));
        ModelSnapshot model = new ModelSnapshot(
                0,
                Dof.rows(12),
                stiffness.build(),
                mass.build(),
                IntStream.of(2, 4, 9)
                        .mapToObj(i -> Parameter.ofStiffness("k" + i, 100, springs.get(i)))
                        .toList());
        double[] theta = {0.2, -0.15, 0.1};
        ModalTest withRigid =
                Fixtures.measure(model, theta, Fixtures.sensors(IntStream.of(1, 4, 6, 9, 12)), 1, 3, 0, new Random(0));
        assertRecovers(model, theta, withRigid, objective);
    }

    @Test
    void repeatedFrequenciesInAnyRotation() throws InterruptedException {
        ModelSnapshot tower = squareTower();
        assertRecovers(tower, THETA, testOf(tower), Objective.WEIGHTED);
    }

    @ParameterizedTest
    @EnumSource(names = {"WEIGHTED", "DIFFERENCE", "MAC"})
    void anObjectiveThatComparesSingleShapesWarnsOfRepeatedModes(Objective objective) throws InterruptedException {
        ModelSnapshot tower = squareTower();
        List<Unknown> unknowns = tower.parameters().stream()
                .map(storey -> Unknown.of(storey.name(), -0.5, 0.5))
                .toList();
        UpdateRequest request = UpdateRequest.of(unknowns, testOf(tower))
                .withObjective(objective)
                .withStarts(1)
                .withRelaxation(Relaxation.NONE);

        List<String> warnings = Fixtures.update(tower, request).warnings();
        assertEquals(
                objective != Objective.WEIGHTED,
                warnings.stream().anyMatch(warning -> warning.contains("several modes at the frequency")),
                warnings.toString());
    }

    private static ModalTest testOf(ModelSnapshot tower) {
        return exact(tower, THETA, Fixtures.sensors(IntStream.of(1, 2, 4, 5, 6, 8)), 4);
    }

    /** Two equal chains, as the two sway directions of a square tower. Each parameter is a storey of both. */
    private static ModelSnapshot squareTower() {
        List<SymmetricMatrix> storeys = Fixtures.chain(4, 100, 1).parameters().stream()
                .map(parameter -> {
                    SymmetricMatrix.Builder both = SymmetricMatrix.builder(8);
                    parameter
                            .stiffness()
                            .forEachEntry((i, j, value) -> both.add(i, j, value).add(i + 4, j + 4, value));
                    return both.build();
                })
                .toList();
        return Fixtures.model(storeys, 100, 1);
    }

    /** The oracle is a central difference of the objective. */
    @ParameterizedTest
    @EnumSource
    void theGradientIsTheObjectivesOwn(Objective objective) {
        ModalTest noisy = Fixtures.measure(TRUSS, THETA, SENSORS, 3, 0.03, new Random(2));
        UpdateRequest request =
                UpdateRequest.of(Fixtures.unknowns(TRUSS, -0.5, 0.5), noisy).withObjective(objective);
        Misfit misfit = Fixtures.misfit(TRUSS, request);
        double[] at = {0.1, 0.2, -0.3, 0.05};
        double[] slope =
                misfit.at(at, Fixtures.SERIAL).linearise(Fixtures.SERIAL).slope();
        for (int j = 0; j < at.length; j++) {
            double[] ahead = at.clone();
            double[] behind = at.clone();
            ahead[j] += 1e-4;
            behind[j] -= 1e-4;
            assertEquals(
                    (misfit.at(ahead, Fixtures.SERIAL).value()
                                    - misfit.at(behind, Fixtures.SERIAL).value())
                            / 4e-4,
                    slope[j],
                    1e-4 * Vectors.maxAbs(slope));
        }
    }

    private static ModalTest exact(ModelSnapshot model, double[] theta, List<Sensor> sensors, int count) {
        return Fixtures.measure(model, theta, sensors, count, 0, new Random(0));
    }

    private static UpdateResult assertRecovers(ModelSnapshot model, double[] theta, ModalTest test, Objective objective)
            throws InterruptedException {
        UpdateRequest request = UpdateRequest.of(Fixtures.unknowns(model, -0.5, 0.5), test)
                .withObjective(objective)
                .withUnmeasuredBounds(Bounds.NONE);
        UpdateResult result = Fixtures.update(model, request);
        assertArrayEquals(theta, Fixtures.theta(result), objective == Objective.MAC ? 1e-3 : 1e-6);
        assertEquals(
                objective.canBeBounded() ? Status.CERTIFIED : Status.LOCAL,
                result.status(),
                result.warnings().toString());
        return result;
    }
}

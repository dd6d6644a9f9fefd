package org.modetune.updating;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.update.EnergyMetric;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Objective;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.PlannedTest;
import org.modetune.api.update.PretestRequest;
import org.modetune.api.update.PretestResult;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.UpdatingService;

class PredictionTest {
    private static final UpdatingService SERVICE = new UpdatingComponent();
    private static final ModelSnapshot FRAME = Fixtures.chain(6, 100, 1);
    private static final List<Unknown> STOREYS = Fixtures.unknowns(FRAME, -0.5, 0.5);
    private static final List<Sensor> FLOORS = Fixtures.sensors(IntStream.of(1, 2, 4, 5, 6));

    /** The scatter of 300 draws is itself uncertain by 1 / √600, or 4%. The tolerance is 3.5 times that. */
    @Test
    void theStandardDeviationsAreTheScatterOfUpdatesToSimulatedTests() throws InterruptedException {
        PlannedTest plan = PlannedTest.at(FLOORS).withFrequencyError(0.0025).withShapeError(0.01);
        double[] predicted = deviations(
                SERVICE.pretest(FRAME, PretestRequest.of(STOREYS, List.of(plan)).withCount(3))
                        .parameters());

        Random random = new Random(16);
        double[] squares = new double[6];
        for (int draw = 0; draw < 300; draw++) {
            ModalTest test = Fixtures.measure(FRAME, new double[6], FLOORS, 3, 0.01, random);
            double[] theta = Fixtures.theta(update(FRAME, UpdateRequest.of(STOREYS, test)));
            Arrays.setAll(squares, j -> squares[j] + theta[j] * theta[j]);
        }

        for (int j = 0; j < 6; j++) {
            assertEquals(1, Math.sqrt(squares[j] / 300) / predicted[j], 0.14, "k" + (j + 1));
        }
    }

    /** The first test skips mode 2, lacks a reading, is not normalised, and has a mode without a shape. */
    @ParameterizedTest
    @CsvSource({"WEIGHTED, UPDATED", "WEIGHTED, NOMINAL", "DIFFERENCE, UPDATED"})
    void testsThatAreRepeatedGetWhatTheirUpdateReports(Objective objective, EnergyMetric metric)
            throws InterruptedException {
        ModelSnapshot model = Columns.exact();
        List<MeasuredMode> exact = Fixtures.measure(model, new double[3], Columns.SENSORS, 4, 0, new Random(1))
                .modes();
        double[] partial = Arrays.stream(exact.get(2).shape().toArray())
                .map(entry -> 40 * entry)
                .toArray();
        partial[1] = Double.NaN;
        ModalTest odd = new ModalTest(
                Columns.SENSORS,
                List.of(
                        exact.get(0).withFrequencyError(0.001).withShapeErrors(0.01, 0.02, 0.03, 0.04),
                        MeasuredMode.ofPartial("3", exact.get(2).frequencyHz(), partial)
                                .withShapeError(0.3),
                        MeasuredMode.ofFrequency("4", exact.get(3).frequencyHz())),
                ModalTest.Normalization.NONE);
        ModalTest stiffer =
                Fixtures.measure(model, new double[] {0.5}, Fixtures.sensors(IntStream.of(2, 6)), 1, 0, new Random(1));
        UpdateRequest request = UpdateRequest.ofTests(
                        List.of(Unknown.of("lower", -0.3, 0.3).withPrior(0.01), Unknown.of("upper", -0.3, 0.3)),
                        List.of(TestSetup.of("odd", odd), new TestSetup("stiffer", stiffer, Map.of("E", 300.0))))
                .withObjective(objective)
                .withMetric(metric);

        PretestResult result = SERVICE.pretest(model, PretestRequest.like(request));

        assertEquals(List.of(1, 3, 4), result.measuredModes());
        assertEquals(4, result.sensitivities().size());
        assertArrayEquals(deviations(update(model, request).parameters()), deviations(result.parameters()), 1e-8);
    }

    /** Each of four frequencies goes with the root of the stiffness, so it gives that to 2 × 1%, and all give half of it. */
    @Test
    void withoutSensorsTheFrequenciesAloneCount() {
        ModelSnapshot model = withParameters(Parameter.ofStiffness("all", 1, FRAME.stiffness()));

        PretestResult result = pretest(model, PlannedTest.at(List.of()).withFrequencyError(0.01), 4);

        assertArrayEquals(new double[] {0.01}, deviations(result.parameters()), 1e-8);
        assertWarns(result, "No sensors are planned");
    }

    @Test
    void eachGroupThatCannotBeToldApartIsNamedAndSoIsAnIdleParameter() {
        SymmetricMatrix first = FRAME.parameters().get(0).stiffness();
        SymmetricMatrix fourth = FRAME.parameters().get(3).stiffness();
        ModelSnapshot model = withParameters(
                Parameter.ofStiffness("left", 1, first.times(0.5)),
                Parameter.ofStiffness("front", 1, fourth.times(0.2)),
                Parameter.ofStiffness("right", 1, first.times(0.5)),
                FRAME.parameters().get(4),
                Parameter.ofStiffness("middle", 1, fourth.times(0.3)),
                Parameter.ofStiffness("back", 1, fourth.times(0.5)),
                Parameter.ofStiffness("idle", 1, SymmetricMatrix.zero(6)));

        PretestResult result = pretest(model, PlannedTest.at(FLOORS), 3);

        assertEquals(List.of("idle"), result.unseen());
        assertEquals(List.of(List.of("left", "right"), List.of("front", "middle", "back")), result.inseparable());
        assertWarns(result, "will not tell front, middle, back apart");
    }

    @Test
    void aPriorThatTheTestHardlyNarrowsIsNamed() {
        List<Unknown> known =
                List.of(STOREYS.get(0).withPrior(1e-4), STOREYS.get(1).withPrior(0.3));

        assertWarns(
                SERVICE.pretest(FRAME, PretestRequest.of(known, List.of(PlannedTest.at(FLOORS)))), "prior of k1, so");
    }

    /** With the shapes sin(a j) of a chain of 7, mode 3 has a = π / 3, and so stands still at the masses 3 and 6. */
    @Test
    void theAutoMacIsThatOfTheReadingsAndAModeThatMovesNoSensorIsLeftOut() {
        PretestResult result =
                pretest(Fixtures.chain(7, 100, 1), PlannedTest.at(Fixtures.sensors(IntStream.of(3, 6))), 4);

        double between = Math.atan2(Math.sin(6 * Math.PI / 15), Math.sin(3 * Math.PI / 15))
                - Math.atan2(Math.sin(18 * Math.PI / 15), Math.sin(9 * Math.PI / 15));
        assertEquals(Math.pow(Math.cos(between), 2), result.autoMac().get(0).get(1), 1e-9);
        assertArrayEquals(new double[4], result.autoMac().get(2).toArray());
        assertEquals(List.of(1, 2, 4), result.measuredModes());
        assertWarns(result, "stand still in mode 3");
    }

    @ParameterizedTest
    @EnumSource(names = {"RESIDUAL", "DIFFERENCE", "MAC"})
    void weightedStandsInForAnObjectiveThatCannotAssessRepeatedModes(Objective objective) {
        ModelSnapshot ring = SensitivitiesTest.ring();
        PretestRequest request = PretestRequest.of(Fixtures.unknowns(ring, -0.5, 0.5), List.of(PlannedTest.at(FLOORS)))
                .withCount(3);

        PretestResult result = SERVICE.pretest(ring, request.withObjective(objective));

        assertEquals(SERVICE.pretest(ring, request).parameters(), result.parameters());
        assertWarns(result, "for the objective weighted");
    }

    @Test
    void aPlanThatDoesNotFitTheModelIsRefused() {
        assertRefused("not a free DOF", PlannedTest.at(List.of(Sensor.at("9"))));
        assertRefused("the model has only 6", PlannedTest.at(FLOORS).withModes(List.of(1, 7)));
    }

    @Test
    void anInterruptCancelsIt() {
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> pretest(FRAME, PlannedTest.at(FLOORS), 3));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    private static void assertRefused(String cause, PlannedTest plan) {
        PretestRequest request = PretestRequest.of(STOREYS, List.of(plan));
        String message = assertThrows(InputException.class, () -> SERVICE.pretest(FRAME, request))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static void assertWarns(PretestResult result, String part) {
        assertTrue(result.warnings().stream().anyMatch(warning -> warning.contains(part)), result.warnings()::toString);
    }

    private static ModelSnapshot withParameters(Parameter... parameters) {
        return new ModelSnapshot(0, FRAME.dofs(), FRAME.stiffness(), FRAME.mass(), List.of(parameters));
    }

    private static PretestResult pretest(ModelSnapshot model, PlannedTest plan, int count) {
        return SERVICE.pretest(
                model,
                PretestRequest.of(Fixtures.unknowns(model, -0.5, 0.5), List.of(plan))
                        .withCount(count));
    }

    private static UpdateResult update(ModelSnapshot model, UpdateRequest request) throws InterruptedException {
        return Fixtures.update(model, request.withRelaxation(Relaxation.NONE).withStarts(1));
    }

    private static double[] deviations(List<ParameterEstimate> estimates) {
        return estimates.stream()
                .mapToDouble(estimate -> estimate.standardDeviation().orElseThrow())
                .toArray();
    }
}

package org.modetune.updating;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.update.EnergyMetric;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.ModeShare;
import org.modetune.api.update.Objective;
import org.modetune.api.update.Status;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;

/** Tests of frequencies alone, with some shapes, and in several set-ups. */
class SetupsTest {
    private static final ModelSnapshot BARE = Fixtures.chain(5, 100, 1);

    /** Its parameters are storeys 1 and 3, and a ballast of 0.5 on the roof, which the nominal mass includes. */
    private static final ModelSnapshot MODEL = withBallast();

    private static final List<Unknown> STOREYS = List.of(Unknown.of("k1", -0.5, 0.5), Unknown.of("k3", -0.5, 0.5));

    private static ModelSnapshot withBallast() {
        SymmetricMatrix ballast = SymmetricMatrix.builder(5).add(4, 4, 0.5).build();
        return new ModelSnapshot(
                0,
                BARE.dofs(),
                BARE.stiffness(),
                BARE.mass().plus(1, ballast),
                List.of(BARE.parameters().get(0), BARE.parameters().get(2), Parameter.ofMass("ballast", 0.5, ballast)));
    }

    private static ModalTest measure(double ballast, IntStream floors, double noise) {
        double[] theta = {-0.2, 0.15, ballast / 0.5 - 1};
        return Fixtures.measure(MODEL, theta, Fixtures.sensors(floors), 3, noise, new Random(5));
    }

    private static MeasuredMode frequencyOf(MeasuredMode mode) {
        return MeasuredMode.ofFrequency(mode.name(), mode.frequencyHz()).withFrequencyError(mode.frequencyError());
    }

    private static ModalTest frequencies(double noise) {
        return ModalTest.of(
                List.of(),
                measure(0.5, IntStream.of(5), noise).modes().stream()
                        .map(SetupsTest::frequencyOf)
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"WEIGHTED", "DIFFERENCE", "MAC"})
    void frequenciesAloneGiveBackTheParametersAndShowNoMac(Objective objective) throws InterruptedException {
        UpdateResult result =
                Fixtures.update(MODEL, UpdateRequest.of(STOREYS, frequencies(0)).withObjective(objective));
        assertArrayEquals(new double[] {-0.2, 0.15}, Fixtures.theta(result), 1e-7);
        assertEquals(
                List.of(1, 2, 3),
                result.updatedModes().stream().map(ModePair::modelMode).toList());
        assertTrue(result.updatedModes().stream().noneMatch(ModePair::hasMac));
        assertEquals(OptionalInt.of(1), result.degreesOfFreedom());
    }

    /** Near a fit, a mode's term is its squared frequency error over the stated one. */
    @ParameterizedTest
    @EnumSource
    void noisyFrequenciesAloneAreCertifiedAndMisfitByTheirErrors(EnergyMetric metric) throws InterruptedException {
        UpdateRequest request = UpdateRequest.of(STOREYS, frequencies(0.01)).withMetric(metric);
        UpdateResult result = assertCertified(request);
        double expected = result.updatedModes().stream()
                .mapToDouble(pair -> Math.pow(pair.frequencyError() / 0.0025, 2))
                .sum();
        assertEquals(expected, result.value(), 0.15 * expected);
    }

    @Test
    void theUserCanSayWhichModesTheFrequenciesAre() throws InterruptedException {
        List<MeasuredMode> all = frequencies(0).modes();
        List<MeasuredMode> modes = List.of(
                MeasuredMode.ofFrequency("1", all.get(0).frequencyHz()),
                MeasuredMode.ofFrequency("2", all.get(2).frequencyHz()).withModelMode(3));
        UpdateResult result = Fixtures.update(MODEL, UpdateRequest.of(STOREYS, ModalTest.of(List.of(), modes)));
        assertEquals(3, result.updatedModes().get(1).modelMode());
        assertEquals(0, result.updatedModes().get(1).frequencyError(), 1e-9);
    }

    @Test
    void someModesMayLackTheirShapes() throws InterruptedException {
        ModalTest full = measure(0.5, IntStream.of(1, 3, 5), 0.01);
        List<MeasuredMode> modes = List.of(
                full.modes().get(0),
                frequencyOf(full.modes().get(1)),
                frequencyOf(full.modes().get(2)));
        UpdateResult result = assertCertified(UpdateRequest.of(STOREYS, ModalTest.of(full.sensors(), modes)));
        assertArrayEquals(new double[] {-0.2, 0.15}, Fixtures.theta(result), 0.05);
        assertEquals(
                List.of(true, false, false),
                result.updatedModes().stream().map(ModePair::hasMac).toList());
    }

    @Test
    void theResidualRefusesAModeWithoutAShape() {
        UpdateRequest request = UpdateRequest.of(STOREYS, frequencies(0)).withObjective(Objective.RESIDUAL);
        assertTrue(assertThrows(InputException.class, () -> Fixtures.update(MODEL, request))
                .getMessage()
                .startsWith("mode 1 has no shape"));
    }

    private static List<TestSetup> setups(double noise) {
        return List.of(
                new TestSetup("bare", measure(0, IntStream.of(1, 2, 5), noise), Map.of("ballast", 0.0)),
                new TestSetup("loaded", measure(2, IntStream.of(3, 4), noise), Map.of("ballast", 2.0)));
    }

    @ParameterizedTest
    @EnumSource
    void setUpsWithTheirOwnSensorsAndKnownMassesAreFittedTogether(Objective objective) throws InterruptedException {
        UpdateResult result = Fixtures.update(
                MODEL,
                UpdateRequest.ofTests(STOREYS, setups(0))
                        .withObjective(objective)
                        .withUnmeasuredBounds(Bounds.NONE));
        assertArrayEquals(new double[] {-0.2, 0.15}, Fixtures.theta(result), 1e-6);
        assertEquals("loaded:1", result.updatedModes().get(3).name());
        assertEquals(0, result.updatedModes().get(3).frequencyError(), 1e-6);
        assertEquals(
                List.of(0, 0, 0, 1, 1, 1),
                result.modeShares().stream().map(ModeShare::test).toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"WEIGHTED", "RESIDUAL"})
    void anUnknownThatOneSetUpFixesIsFoundFromTheOtherAndProved(Objective objective) throws InterruptedException {
        List<TestSetup> setups =
                List.of(setups(0.003).get(0), TestSetup.of("loaded", measure(0.7, IntStream.of(2, 3, 4, 5), 0.003)));
        List<Unknown> unknowns = Stream.concat(STOREYS.stream(), Stream.of(Unknown.of("ballast", -0.5, 1)))
                .toList();
        UpdateResult result =
                assertCertified(UpdateRequest.ofTests(unknowns, setups).withObjective(objective));
        assertEquals(0.7, result.parameters().get(2).value(), 0.03);
    }

    @Test
    void aFreeStructureIsCertifiedWithTheShiftThatTheResultGives() throws InterruptedException {
        SymmetricMatrix ground = BARE.parameters().get(0).stiffness();
        ModelSnapshot free = new ModelSnapshot(
                0,
                BARE.dofs(),
                BARE.stiffness().plus(-1, ground),
                BARE.mass(),
                BARE.parameters().subList(1, 3));
        ModalTest test = Fixtures.measure(
                free, new double[] {-0.2, 0.15}, Fixtures.sensors(IntStream.of(1, 2, 5)), 1, 3, 0.01, new Random(2));
        UpdateRequest request = UpdateRequest.of(Fixtures.unknowns(free, -0.5, 0.5), test);
        UpdateResult result = Fixtures.update(free, request);
        assertEquals(
                Optional.of(Status.CERTIFIED),
                Fixtures.verify(free, request, result.certificate().orElseThrow())
                        .status());
        assertEquals(Math.pow(2 * Math.PI * test.modes().get(0).frequencyHz(), 2), result.shift(), 1e-9);
        assertArrayEquals(new double[] {-0.2, 0.15}, Fixtures.theta(result), 0.03);
    }

    private static UpdateResult assertCertified(UpdateRequest request) throws InterruptedException {
        UpdateResult result = Fixtures.update(MODEL, request);
        assertEquals(Status.CERTIFIED, result.status(), result.warnings().toString());
        assertTrue(result.lowerBound() > 0);
        assertEquals(
                Optional.of(Status.CERTIFIED),
                Fixtures.verify(MODEL, request, result.certificate().orElseThrow())
                        .status());
        return result;
    }
}

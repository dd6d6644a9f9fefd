package org.modetune.updating;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.cover.Cover;
import org.modetune.api.cover.ProvedBox;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.EnergyMetric;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Objective;
import org.modetune.api.update.Status;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.Verification;
import org.modetune.updating.objective.weighted.WeightedMisfit;
import org.modetune.updating.proof.minorant.StoredLifting;

/** Inputs on which the bound is sound, but the value that it is held against could be wrong, or could pass for zero. */
class FalseValuesTest {
    private static final SymmetricMatrix GROUND = spring(3, 0, -1, 1);
    private static final SymmetricMatrix CHAIN = sum(GROUND, spring(3, 0, 1, 1), spring(3, 1, 2, 1));

    /** The first mode of the chain with θ = 0.2. */
    private static final ModalTest EXACT = Fixtures.measure(
            model(CHAIN, Map.of("k", GROUND)),
            new double[] {0.2},
            Fixtures.sensors(IntStream.of(1)),
            1,
            0,
            new Random(2));

    @ParameterizedTest
    @ValueSource(doubles = {1e9, 1e13, 1e15})
    void aStiffLinkThatATestTakesAwayLeavesNoTrace(double stiffness) throws InterruptedException {
        SymmetricMatrix link = spring(3, 1, 2, stiffness);
        UpdateResult result = Fixtures.update(
                model(sum(CHAIN, link), Map.of("k", GROUND, "link", link)),
                UpdateRequest.ofTests(
                        List.of(Unknown.of("k", -0.9, 2)), List.of(new TestSetup("cut", EXACT, Map.of("link", 0.0)))));
        assertEquals(Status.CERTIFIED, result.status());
        assertEquals(0.2, Fixtures.theta(result)[0], 1e-7);
        assertEquals(0, result.updatedModes().get(0).frequencyError(), 1e-7);
    }

    @Test
    void aValueThatIsLostInCancellationCertifiesNothing() throws InterruptedException {
        SymmetricMatrix link = spring(3, 1, 2, 1e15);
        UpdateResult result = Fixtures.update(
                model(sum(CHAIN, link), Map.of("k", GROUND, "half", link, "rest", link)),
                UpdateRequest.of(
                                List.of(
                                        Unknown.of("k", -0.9, 2),
                                        Unknown.of("half", -0.5, -0.5),
                                        Unknown.of("rest", -0.5, -0.5)),
                                EXACT)
                        .withTimeLimit(Duration.ofSeconds(2)));
        assertEquals(Status.LOCAL, result.status());
        assertTrue(result.value() > 1e-3);
        assertTrue(result.warnings().get(0).contains("could not be confirmed"), result.warnings()::toString);
    }

    @Test
    void anExactFitWhereAnUnseenPartIsUnstableIsRefused() {
        SymmetricMatrix ground = spring(40, 0, -1, 1000);
        SymmetricMatrix stiffness = IntStream.range(1, 39)
                .mapToObj(i -> spring(40, i, i - 1, 1000))
                .reduce(sum(ground, spring(40, 39, -1, 1e6)), FalseValuesTest::sum);
        ModalTest test = Fixtures.measure(
                model(stiffness, Map.of("k", ground)),
                new double[] {-0.6},
                Fixtures.sensors(IntStream.of(1, 10, 39)),
                2,
                0,
                new Random(1));
        ModelSnapshot model = model(stiffness, Map.of("k", sum(ground, spring(40, 39, -1, 2e6))));
        UpdateRequest request = UpdateRequest.of(List.of(Unknown.of("k", -0.9, 0.9)), test);
        assertTrue(assertThrows(InputException.class, () -> Fixtures.update(model, request))
                .getMessage()
                .contains("not stable"));
        assertEquals(Optional.empty(), verifyExactFit(model, request, -0.6, 0).status());
    }

    /** The second mode of this symmetric chain has a node at the sensor, and no θ brings another mode to its frequency. */
    @ParameterizedTest
    @EnumSource(EnergyMetric.class)
    void aPartnerThatTheSensorDoesNotSeeMakesNoExactFit(EnergyMetric metric) throws InterruptedException {
        SymmetricMatrix ends = sum(GROUND, spring(3, 2, -1, 1));
        UpdateResult result = Fixtures.update(
                model(sum(CHAIN, spring(3, 2, -1, 1)), Map.of("k", ends)),
                UpdateRequest.of(
                                List.of(Unknown.of("k", -0.1, 0.1)),
                                ModalTest.of(
                                        Fixtures.sensors(IntStream.of(2)),
                                        List.of(MeasuredMode.of("2", hertz(2.3), 1))))
                        .withMetric(metric)
                        .withTimeLimit(Duration.ofSeconds(2)));
        assertTrue(result.value() > 100, () -> "value " + result.value());
    }

    @Test
    void energiesFromWhereTheSensorIsNearANodeAreRefused() {
        SymmetricMatrix ground = GROUND.times(2);
        ModelSnapshot model = model(sum(CHAIN, GROUND, spring(3, 2, -1, 1)), Map.of("k", ground));
        ModalTest test =
                Fixtures.measure(model, new double[] {0.1}, Fixtures.sensors(IntStream.of(2)), 1, 1, 0, new Random(1));
        UpdateRequest request = UpdateRequest.of(List.of(Unknown.of("k", -0.6, 0.5)), test);
        assertTrue(
                verifyExactFit(model, request, -0.4, -0.5 + 1e-6).explanation().contains("energies are far"));
    }

    /** The exact fit is at θ = 0.4. */
    @Test
    void theRoundingOfAHighModeExcusesNoMisfitOfALowOne() {
        ModelSnapshot model = model(
                sum(GROUND, spring(3, 1, -1, 1e6), spring(3, 2, -1, 1e6), spring(3, 1, 2, 1e15)), Map.of("k", GROUND));
        ModalTest test = ModalTest.of(
                Fixtures.sensors(IntStream.of(1, 2, 3)),
                List.of(MeasuredMode.of("1", hertz(1.4), 1, 0, 0), MeasuredMode.of("2", hertz(1e6), 0, 1, 1)));
        UpdateRequest request =
                UpdateRequest.of(List.of(Unknown.of("k", -0.5, 0.5)), test).withObjective(Objective.RESIDUAL);
        DoubleFunction<Optional<Status>> statusAt = theta -> Fixtures.verify(
                        model,
                        request,
                        new Certificate(Objective.RESIDUAL, Vector.of(theta), 0, 0, Optional.empty(), List.of()))
                .status();
        assertEquals(Optional.of(Status.CERTIFIED), statusAt.apply(0.4));
        assertNotEquals(Optional.of(Status.CERTIFIED), statusAt.apply(-0.5));
    }

    @Test
    void unitsInWhichSquaredForcesVanishAreRefused() {
        ModelSnapshot tiny = Fixtures.chain(3, 1e-167, 1e-170);
        UpdateRequest request = UpdateRequest.of(Fixtures.unknowns(tiny, -0.5, 0.5), EXACT);
        assertTrue(assertThrows(InputException.class, () -> Fixtures.update(tiny, request))
                .getMessage()
                .contains("choose units"));
    }

    /** A side of no width takes its value from the centre, so the box is really the one at k2 = −0.25. */
    @Test
    void aBoxWhoseCentreLiesOutsideItShowsNothing() throws InterruptedException {
        ModelSnapshot model = Fixtures.chain(3, 1000, 1);
        ModalTest test = Fixtures.measure(
                model, new double[] {0.2, 0, 0}, Fixtures.sensors(IntStream.of(1, 2, 3)), 2, 0.01, new Random(1));
        UpdateRequest request = UpdateRequest.of(
                        List.of(Unknown.of("k1", -0.5, 0.5), Unknown.of("k2", -0.25, -0.25)), test)
                .withMetric(EnergyMetric.NOMINAL);
        ProvedBox box = Cover.in(Fixtures.update(model, request).certificate().orElseThrow())
                .orElseThrow()
                .boxes()
                .get(0);
        ProvedBox moved =
                new ProvedBox(List.of(box.sides().get(0), new Bounds(0, 0)), box.centre(), box.modes(), box.proof());
        WeightedMisfit misfit = (WeightedMisfit) Fixtures.misfit(model, request);
        assertTrue(StoredLifting.minorantOf(box, misfit, Fixtures.SERIAL).isPresent());
        assertTrue(StoredLifting.minorantOf(moved, misfit, Fixtures.SERIAL).isEmpty());
    }

    private static Verification verifyExactFit(
            ModelSnapshot model, UpdateRequest request, double theta, double scalingPoint) {
        double[] energies = ((WeightedMisfit) Fixtures.misfit(model, request))
                .scaledAt(new double[] {scalingPoint}, Fixtures.SERIAL)
                .energies();
        Cover cover = new Cover(
                Optional.of(new Cover.Weights(EnergyMetric.UPDATED, Vector.of(energies), Vector.of(scalingPoint))),
                List.of(),
                Optional.empty());
        return Fixtures.verify(
                model,
                request,
                new Certificate(Objective.WEIGHTED, Vector.of(theta), 0, 0, Optional.of(cover.toProof()), List.of()));
    }

    /** Returns a spring between two DOFs, or to the ground if the second is negative. */
    private static SymmetricMatrix spring(int size, int first, int second, double stiffness) {
        SymmetricMatrix.Builder matrix = SymmetricMatrix.builder(size).add(first, first, stiffness);
        return (second < 0 ? matrix : matrix.add(second, second, stiffness).add(first, second, -stiffness)).build();
    }

    private static SymmetricMatrix sum(SymmetricMatrix... parts) {
        return Arrays.stream(parts).reduce((a, b) -> a.plus(1, b)).orElseThrow();
    }

    private static ModelSnapshot model(SymmetricMatrix stiffness, Map<String, SymmetricMatrix> parts) {
        SymmetricMatrix.Builder mass = SymmetricMatrix.builder(stiffness.size());
        IntStream.range(0, stiffness.size()).forEach(i -> mass.add(i, i, 1));
        List<Parameter> parameters = parts.entrySet().stream()
                .map(part -> Parameter.ofStiffness(part.getKey(), 1, part.getValue()))
                .toList();
        return new ModelSnapshot(0, Dof.rows(stiffness.size()), stiffness, mass.build(), parameters);
    }

    private static double hertz(double eigenvalue) {
        return Math.sqrt(eigenvalue) / (2 * Math.PI);
    }
}

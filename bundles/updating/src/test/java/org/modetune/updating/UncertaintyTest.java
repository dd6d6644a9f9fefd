package org.modetune.updating;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Objective;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;

class UncertaintyTest {
    private static final ModelSnapshot FRAME = Fixtures.chain(6, 100, 1);
    private static final double[] THETA = {-0.15, 0.1, 0.05, -0.1, 0.2, 0};
    private static final List<Sensor> FLOORS = Fixtures.sensors(IntStream.of(1, 2, 4, 5, 6));

    /** Two standard deviations of a normal variable cover 95.4%. */
    @ParameterizedTest
    @EnumSource(names = {"WEIGHTED", "DIFFERENCE"})
    void twoStandardDeviationsCoverTheTruthAsOftenAsTheyShould(Objective objective) throws InterruptedException {
        Random random = new Random(8);
        int[] covered = new int[THETA.length];
        for (int draw = 0; draw < 200; draw++) {
            UpdateResult result = update(FRAME, Fixtures.measure(FRAME, THETA, FLOORS, 3, 0.01, random), objective);
            for (int j = 0; j < THETA.length; j++) {
                ParameterEstimate estimate = result.parameters().get(j);
                covered[j] += Math.abs(estimate.theta() - THETA[j])
                                <= 2 * estimate.standardDeviation().orElseThrow()
                        ? 1
                        : 0;
            }
        }
        assertTrue(Arrays.stream(covered).allMatch(count -> count >= 180 && count <= 198), Arrays.toString(covered));
    }

    @Test
    void aGoodTestGetsNoWarning() throws InterruptedException {
        assertEquals(List.of(), update(FRAME, test(0.01), Objective.WEIGHTED).warnings());
    }

    @ParameterizedTest
    @EnumSource
    void twinsAreNotToldApartAndAnIdleParameterIsNotSeen(Objective objective) throws InterruptedException {
        SymmetricMatrix half = FRAME.parameters().get(0).stiffness().times(0.5);
        ModelSnapshot model = new ModelSnapshot(
                0,
                FRAME.dofs(),
                FRAME.stiffness(),
                FRAME.mass(),
                List.of(
                        Parameter.ofStiffness("left", 1, half),
                        Parameter.ofStiffness("right", 1, half),
                        FRAME.parameters().get(4),
                        Parameter.ofStiffness("idle", 1, SymmetricMatrix.zero(6))));
        UpdateResult result = update(model, test(0.01), objective);
        assertWarns(result, "cannot see idle:");
        assertWarns(result, "cannot tell left, right apart");
        if (objective != Objective.RESIDUAL) {
            assertEquals(0.5, result.parameters().get(0).standardDeviation().orElseThrow());
            assertTrue(result.parameters().get(2).standardDeviation().orElseThrow() < 0.1);
            assertEquals(-1, result.correlations().get(0).get(1), 1e-3);
        }
    }

    @Test
    void narrowBoundsShowAsParametersAtABoundAndAsMisfit() throws InterruptedException {
        UpdateResult result =
                Fixtures.update(FRAME, UpdateRequest.of(Fixtures.unknowns(FRAME, -0.01, 0.01), test(0.001)));
        assertWarns(result, "A bound, not the data, decided k1");
        assertWarns(result, "times what the stated errors explain");
    }

    @Test
    void theResidualOfNoisyShapesCanSpoilTheFrequencies() throws InterruptedException {
        ModelSnapshot tall = Fixtures.chain(20, 100, 1);
        ModalTest noisy = Fixtures.measure(
                tall, new double[20], Fixtures.sensors(IntStream.rangeClosed(1, 20)), 2, 0.02, new Random(1));
        assertWarns(update(tall, noisy, Objective.RESIDUAL), "try the objective weighted");
    }

    @Test
    void aComplexShapeIsNamed() throws InterruptedException {
        MeasuredMode real = test(0.01).modes().get(0);
        MeasuredMode complex = MeasuredMode.ofComplex(
                "sway", real.frequencyHz(), real.shape().toArray(), new double[] {0.8, -0.6, 0.2, 0, 0});
        assertWarns(
                update(FRAME, ModalTest.of(FLOORS, List.of(complex)), Objective.WEIGHTED),
                "imaginary part was dropped from measured mode sway");
    }

    private static ModalTest test(double noise) {
        return Fixtures.measure(FRAME, THETA, FLOORS, 3, noise, new Random(1));
    }

    private static UpdateResult update(ModelSnapshot model, ModalTest test, Objective objective)
            throws InterruptedException {
        return Fixtures.update(
                model,
                UpdateRequest.of(Fixtures.unknowns(model, -0.5, 0.5), test)
                        .withObjective(objective)
                        .withRelaxation(Relaxation.NONE)
                        .withStarts(1));
    }

    private static void assertWarns(UpdateResult result, String words) {
        assertTrue(
                result.warnings().stream().anyMatch(warning -> warning.contains(words)),
                result.warnings().toString());
    }
}

package org.modetune.updating;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.Progress;
import org.modetune.api.Vector;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Sampler;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.update.Approximation;
import org.modetune.api.update.EnergyMetric;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.Status;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.linalg.Vectors;

/** Hosts that know only a stand-in for the model of {@link Columns}. The update of that exact model is the oracle. */
class SampledModelTest {
    private static final ModelSnapshot EXACT = Columns.exact();
    private static final ModalTest TEST = Columns.measure(0.01, 2, 0, 0.45, -0.35);
    private static final UpdateRequest REQUEST = UpdateRequest.of(Columns.depths(-0.5, 0.6), TEST);

    /** Gives the tangent model, which is poor: its stiffness vanishes at θ = −1/3. */
    private static class Tangents implements Sampler {
        @Override
        public ModelSnapshot around(Map<String, Double> values) {
            ModelSnapshot there = EXACT.at(7, values);
            return new ModelSnapshot(7, there.dofs(), there.stiffness(), there.mass(), List.copyOf(there.parameters()));
        }

        ModelSnapshot model() {
            return around(Columns.NOMINAL).withSampler(this);
        }
    }

    /** Gives the right terms without knowing that they are. */
    private static class Lucky extends Tangents {
        @Override
        public ModelSnapshot around(Map<String, Double> values) {
            return EXACT.at(7, values);
        }
    }

    @Test
    void aPoorStandInSettlesOnTheExactModelsAnswerWithItsPriorsAndDeviations() throws InterruptedException {
        UpdateRequest request = REQUEST.withUnknowns(
                List.of(Unknown.of("lower", -0.5, 0.6).withPrior(0.02), Unknown.of("upper", -0.5, 0.6)));
        UpdateResult exact = Fixtures.update(EXACT, request);
        UpdateResult sampled = Fixtures.update(new Tangents().model(), request);
        for (int j = 0; j < 2; j++) {
            ParameterEstimate expected = exact.parameters().get(j);
            double deviation = expected.standardDeviation().orElseThrow();
            assertEquals(expected.theta(), sampled.parameters().get(j).theta(), 0.3 * deviation);
            assertEquals(
                    deviation, sampled.parameters().get(j).standardDeviation().orElseThrow(), 0.05 * deviation);
        }
        Approximation account = sampled.approximation().orElseThrow();
        assertTrue(account.isSettled() && account.rounds() > 1);
        assertEquals(0, account.frequencyError().orElseThrow(), 1e-6);
        assertEquals(exact.initialModes(), sampled.initialModes());
    }

    @Test
    void evenAPerfectStandInIsNeverCertifiedAndItsBoundIsKeptApart() throws InterruptedException {
        ModelSnapshot model = new Lucky().model();
        List<Progress> heard = new CopyOnWriteArrayList<>();
        UpdateResult result = Fixtures.service()
                .start(Fixtures.host(model), REQUEST.withRanges(true), heard::add)
                .await();
        assertEquals(Status.LOCAL, result.status());
        assertEquals(0, result.lowerBound());
        assertEquals(Optional.empty(), result.certificate());
        assertEquals(
                Optional.of(new Bounds(-0.5, 0.6)), result.parameters().get(0).provedRange());
        assertTrue(heard.stream().allMatch(progress -> progress.lowerBound().isEmpty()));
        assertEquals(result.value(), result.approximation().orElseThrow().lowerBound(), 1e-4 * result.value());
        assertEquals(1, result.approximation().orElseThrow().rounds());
        assertTrue(
                result.warnings().get(0).contains("only sampled"),
                result.warnings().toString());
        assertFalse(Fixtures.verify(
                        model,
                        REQUEST,
                        Fixtures.update(EXACT, REQUEST).certificate().orElseThrow())
                .holds());
    }

    @Test
    void aHostWhoseOwnFrequenciesDifferIsBelieved() throws InterruptedException {
        Tangents host = new Lucky() {
            @Override
            public Optional<Vector> frequencies(Map<String, Double> values, int count) {
                return Optional.of(Vector.of(Vectors.scale(
                        Fixtures.service().frequencies(at(values), count).toArray(), 1.02)));
            }
        };
        UpdateResult result = Fixtures.update(host.model(), REQUEST.withRelaxation(Relaxation.NONE));
        assertEquals(
                0.02 / 1.02,
                result.approximation().orElseThrow().frequencyError().orElseThrow(),
                1e-6);
        assertTrue(
                result.warnings().get(1).contains("less certain"),
                result.warnings().toString());
    }

    @Test
    void aHostThatCannotAssembleBeyondSomeValueLeavesAResultThatSaysSo() throws InterruptedException {
        Tangents host = new Lucky() {
            @Override
            public ModelSnapshot around(Map<String, Double> values) {
                if (values.get("lower") > 0.36) {
                    throw new InputException("the mesh overlaps");
                }
                return super.around(values);
            }
        };
        UpdateResult result = Fixtures.update(host.model(), REQUEST);
        assertFalse(result.approximation().orElseThrow().isSettled());
        assertTrue(
                result.warnings().get(1).contains("still moving"),
                result.warnings().toString());
        assertTrue(
                result.warnings().get(2).contains("failed: the mesh overlaps"),
                result.warnings().toString());
    }

    @Test
    void aSearchThatRanOutOfTimeHasNotSettledAndSaysWhy() throws InterruptedException {
        UpdateResult result = Fixtures.update(new Tangents().model(), REQUEST.withTimeLimit(Duration.ofNanos(1)));
        assertFalse(result.approximation().orElseThrow().isSettled());
        assertTrue(
                result.warnings().toString().contains("time limit"),
                result.warnings().toString());
    }

    @Test
    void boundsThatLeaveOutTheNominalValuesAreReached() throws InterruptedException {
        UpdateRequest request =
                REQUEST.withUnknowns(List.of(Unknown.of("lower", 0.3, 0.6), Unknown.of("upper", -0.5, -0.3)));
        assertArrayEquals(
                Fixtures.theta(Fixtures.update(EXACT, request.withRelaxation(Relaxation.NONE))),
                Fixtures.theta(Fixtures.update(new Tangents().model(), request)),
                1e-3);
    }

    @Test
    void aFixedValueThatTheStandInDoesNotReachIsRefusedAndSoIsTheNominalMetric() throws InterruptedException {
        UpdateRequest fixed = UpdateRequest.ofTests(
                        List.of(Unknown.of("lower", -0.5, 0.6)),
                        List.of(new TestSetup("propped", Columns.measure(0.01, 2, 0, 0.2, 0.3), Map.of("upper", 0.26))))
                .withRelaxation(Relaxation.NONE);
        assertEquals(0.2, Fixtures.theta(Fixtures.update(new Lucky().model(), fixed))[0], 0.005);
        InputException refusal =
                assertThrows(InputException.class, () -> Fixtures.update(new Tangents().model(), fixed));
        assertTrue(refusal.getMessage().contains("fixed values of upper"), refusal.getMessage());
        assertThrows(
                InputException.class,
                () -> Fixtures.update(new Lucky().model(), REQUEST.withMetric(EnergyMetric.NOMINAL)));
    }

    @Test
    void aValueThatTheBoundsHoldIsThatBoundExactly() throws InterruptedException {
        UpdateResult result = Fixtures.update(new Tangents().model(), REQUEST.withUnknowns(Columns.depths(-0.3, 0.3)));
        assertEquals(-0.3, result.parameters().get(1).theta());
        assertTrue(result.parameters().get(1).atBound());
        assertTrue(result.approximation().orElseThrow().isSettled());
    }
}

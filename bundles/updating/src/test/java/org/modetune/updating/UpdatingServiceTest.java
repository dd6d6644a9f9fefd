package org.modetune.updating;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.Progress;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.Milestone;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Objective;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.Status;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.Update;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;

class UpdatingServiceTest {
    private static final ModelSnapshot CHAIN = Fixtures.chain(6, 10, 1);

    @ParameterizedTest
    @CsvSource({"175.1268,175.1268", "1e9,1e9", "1e-9,1e-9", "1e6,1"})
    void unitsChangeNeitherThetaNorStatus(double stiffnessUnit, double massUnit) throws InterruptedException {
        ModelSnapshot converted = Fixtures.chain(6, 10 * stiffnessUnit, massUnit);
        for (double noise : new double[] {0, 1e-3, 0.02}) {
            UpdateResult expected = Fixtures.update(CHAIN, request(CHAIN, noise));
            UpdateResult result = Fixtures.update(converted, request(converted, noise));
            assertEquals(
                    List.of(Status.CERTIFIED, Status.CERTIFIED),
                    List.of(expected.status(), result.status()),
                    result.warnings().toString());
            assertArrayEquals(Fixtures.theta(expected), Fixtures.theta(result), 1e-6);
        }
    }

    @Test
    void cancellingKeepsTheBestPointSoFar() throws InterruptedException {
        CompletableFuture<Update> handle = new CompletableFuture<>();
        List<Progress> reports = new CopyOnWriteArrayList<>();
        handle.complete(Fixtures.service().start(Fixtures.host(CHAIN), request(CHAIN, 0.02), progress -> {
            reports.add(progress);
            if (progress.phase().startsWith("solving")) {
                handle.join().cancel();
            }
        }));
        UpdateResult result = handle.join().await();
        assertEquals(Status.LOCAL, result.status());
        assertTrue(result.value() < result.initialValue());
        assertTrue(result.warnings().toString().contains("cancelled"));
        assertEquals(result.value(), reports.get(reports.size() - 1).value().orElseThrow());
    }

    @Test
    void aTimeLimitThatHasPassedStillGivesAPoint() throws InterruptedException {
        UpdateResult result = Fixtures.update(CHAIN, request(CHAIN, 0.02).withTimeLimit(Duration.ofNanos(1)));
        assertEquals(Status.LOCAL, result.status());
        assertEquals(result.initialValue(), result.value());
        assertTrue(result.warnings().toString().contains("time limit"));
    }

    @Test
    void aSolverThatClaimsSuccessWithoutAProofIsNotBelieved() throws InterruptedException {
        UpdatingComponent service = new UpdatingComponent();
        service.solver = (problem, settings, monitor) -> new GlobalSolution(
                GlobalSolution.Outcome.CLOSED,
                settings.start(),
                Optional.empty(),
                Optional.of(new GlobalSolution.Summary("wishful relaxation", 1e9, true, Optional.empty())));
        UpdateResult result =
                service.start(Fixtures.host(CHAIN), request(CHAIN, 0.02)).await();
        assertEquals(Status.BOUNDED, result.status());
        assertEquals(0, result.lowerBound());
    }

    @Test
    void unmeasuredEntriesKeepToTheirBoundsAndTheResultIsStillProved() throws InterruptedException {
        UpdateResult result = Fixtures.update(CHAIN, request(CHAIN, 0.02).withUnmeasuredBounds(new Bounds(-0.3, 0.4)));
        assertEquals(Status.CERTIFIED, result.status());
        assertEquals(0.4, result.expandedShapes().get(0).get(4));
        assertTrue(result.warnings().toString().matches(".*held by unmeasuredBounds at .*DOF 5 of mode 1.*"));
    }

    @Test
    void anUnknownSensorOrParameterIsNamed() {
        ModalTest stray = ModalTest.of(List.of(Sensor.at("17")), List.of(MeasuredMode.of("1", 1, 1)));
        assertEquals(
                "sensor \"17\" is not a free DOF of the model (1 to 6)",
                assertThrows(InputException.class, () -> Fixtures.service().correlate(CHAIN, stray))
                        .getMessage());
        UpdateRequest request = UpdateRequest.of(
                List.of(Unknown.of("roof", -1, 1)), request(CHAIN, 0).test());
        assertTrue(assertThrows(InputException.class, () -> Fixtures.update(CHAIN, request))
                .getMessage()
                .contains("no parameter \"roof\""));
    }

    private static UpdateRequest request(ModelSnapshot model, double noise) {
        double[] theta = {0.1, -0.2, 0, 0.15, -0.1, 0.05};
        ModalTest test =
                Fixtures.measure(model, theta, Fixtures.sensors(IntStream.of(1, 2, 4, 6)), 3, noise, new Random(1));
        return UpdateRequest.of(Fixtures.unknowns(model, -0.5, 0.5), test).withObjective(Objective.RESIDUAL);
    }

    @Test
    void theHistoryRunsFromTheFirstPointToTheResultAndNeverClaimsMore() throws InterruptedException {
        ModelSnapshot chain = Fixtures.chain(4, 10, 1);
        ModalTest test = Fixtures.measure(
                chain,
                new double[] {0.1, -0.2, 0.3, 0.15},
                Fixtures.sensors(IntStream.of(1, 2, 4)),
                3,
                0.01,
                new Random(1));
        UpdateResult result = Fixtures.update(chain, UpdateRequest.of(Fixtures.unknowns(chain, -0.5, 0.5), test));
        List<Milestone> history = result.history();

        assertEquals(result.initialValue(), history.get(0).value());
        assertEquals(
                new Milestone(result.elapsed(), result.value(), result.lowerBound(), 0),
                history.get(history.size() - 1));
        for (int k = 1; k < history.size(); k++) {
            assertTrue(history.get(k).value() <= history.get(k - 1).value());
            assertTrue(history.get(k - 1).lowerBound() <= result.lowerBound());
            assertTrue(history.get(k - 1).elapsed().compareTo(history.get(k).elapsed()) <= 0);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"WEIGHTED", "DIFFERENCE"})
    void aSearchThatWasCutShortDoesNotBlameTheModel(Objective objective) throws InterruptedException {
        ModelSnapshot chain = Fixtures.chain(4, 10, 1);
        ModalTest test = Fixtures.measure(
                chain,
                new double[] {0.4, 0.4, 0.3, 0.4},
                Fixtures.sensors(IntStream.of(1, 2, 4)),
                3,
                0.01,
                new Random(1));
        UpdateRequest request = UpdateRequest.of(Fixtures.unknowns(chain, -0.5, 0.5), test)
                .withObjective(objective)
                .withTimeLimit(Duration.ofNanos(1));

        String warnings = Fixtures.update(chain, request).warnings().toString();

        assertTrue(warnings.contains("may not have settled") && !warnings.contains("misfit"), warnings);
    }
}

package org.modetune.updating;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.Receipt;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.update.Status;
import org.modetune.api.update.Update;
import org.modetune.api.update.UpdateAbortedException;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;

/** The service among other users, other services and careless hosts. */
class SharingTest {
    private static final ModelSnapshot CHAIN = Fixtures.chain(4, 10, 1);
    private static final UpdateRequest REQUEST = UpdateRequest.of(
            Fixtures.unknowns(CHAIN, -0.5, 0.5),
            Fixtures.measure(
                    CHAIN,
                    new double[] {0.1, -0.2, 0.3, 0.15},
                    Fixtures.sensors(IntStream.of(1, 2, 4)),
                    3,
                    0.01,
                    new Random(1)));

    private final UpdatingComponent service = Fixtures.service();

    @Test
    void noMoreUpdatesRunThanThereAreLanesAndEachGetsItsShare() throws InterruptedException {
        GlobalSolver real = service.solver;
        AtomicInteger inside = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        service.limit(Limits.of(4, 200, 2, 30));
        service.solver = (problem, settings, monitor) -> {
            most.accumulateAndGet(inside.incrementAndGet(), Math::max);
            assertEquals(List.of(2L, 100_000_000L), List.of((long) settings.threads(), settings.memoryLimit()));
            assertTrue(settings.timeLimit().toSeconds() < 30);
            GlobalSolution solution = real.solve(problem, settings, monitor);
            inside.decrementAndGet();
            return solution;
        };
        double[] alone = Fixtures.theta(Fixtures.update(CHAIN, REQUEST));
        for (Update update : Stream.generate(() -> service.start(Fixtures.host(CHAIN), REQUEST))
                .limit(16)
                .toList()) {
            assertArrayEquals(alone, Fixtures.theta(update.await()));
        }
        assertTrue(most.get() <= 2);
    }

    @Test
    void aWaitingUpdateIsCancelledAtOnceAndARunningOneEndsWithItsSolver() throws InterruptedException {
        CountDownLatch solving = new CountDownLatch(1);
        GlobalSolver real = service.solver;
        GlobalSolver endless = (problem, settings, monitor) -> {
            solving.countDown();
            while (!monitor.isCancelled()) {
                LockSupport.parkNanos(100_000);
            }
            return real.solve(problem, settings, monitor);
        };
        service.solver = endless;
        Update first = service.start(Fixtures.host(CHAIN), REQUEST);
        Update second = service.start(Fixtures.host(CHAIN), REQUEST);
        solving.await();
        second.cancel();
        assertThrows(CancellationException.class, second::await);

        service.solver = real;
        service.removeAnySolver(endless);
        assertEquals(
                "the update was ended because its global solver was stopped",
                assertThrows(UpdateAbortedException.class, first::await).getMessage());
        assertEquals(
                Status.CERTIFIED,
                service.start(Fixtures.host(CHAIN), REQUEST).await().status());
    }

    @Test
    void aHostThatThrowsHalfWayGetsItsOldValuesBack() throws InterruptedException {
        Map<String, Double> values = new HashMap<>(Map.of("k1", 10.0, "k2", 10.0, "k3", 10.0, "k4", 10.0));
        HostModel careless = new HostModel() {
            @Override
            public String name() {
                return "careless";
            }

            @Override
            public ModelSnapshot snapshot() {
                return new ModelSnapshot(
                        7,
                        CHAIN.dofs(),
                        CHAIN.stiffness(),
                        CHAIN.mass(),
                        CHAIN.parameters().stream()
                                .map(p -> Parameter.ofStiffness(p.name(), values.get(p.name()), p.stiffness()))
                                .toList());
            }

            @Override
            public Receipt apply(long revision, Map<String, Double> changes) {
                changes.forEach((name, value) -> {
                    if (name.equals("k3")) {
                        throw new IllegalStateException("k3 is locked");
                    }
                    values.put(name, value);
                });
                return new Receipt(8, Map.of());
            }
        };
        UpdateResult result = service.start(careless, REQUEST).await();
        assertEquals(
                "k3 is locked",
                assertThrows(IllegalStateException.class, () -> service.apply(careless, result))
                        .getMessage());
        assertEquals(Set.of(10.0), Set.copyOf(values.values()));
    }
}

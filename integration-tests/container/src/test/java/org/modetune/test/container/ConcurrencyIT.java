package org.modetune.test.container;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.modetune.api.InputException;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.StaleRevisionException;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.solver.SolverSettings;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.Status;
import org.modetune.api.update.Update;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.UpdatingService;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.log.LogReaderService;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;

/** Many users at once, within the settings. */
class ConcurrencyIT extends InFramework {
    private static final String PID = "org.modetune.updating";

    private final AtomicReference<SolverSettings> given = new AtomicReference<>();
    private final AtomicInteger solving = new AtomicInteger();
    private final AtomicInteger mostSolving = new AtomicInteger();
    private final AtomicLong mostThreads = new AtomicLong();
    private UpdatingService updating;
    private Configuration configuration;

    @BeforeEach
    void watchTheSolver() throws IOException {
        updating = service(UpdatingService.class);
        configuration = service(ConfigurationAdmin.class).getConfiguration(PID, "?");
        GlobalSolver real = service(GlobalSolver.class);
        outrank((problem, settings, monitor) -> {
            given.set(settings);
            mostSolving.accumulateAndGet(solving.incrementAndGet(), Math::max);
            try {
                return real.solve(problem, settings, monitor);
            } finally {
                solving.decrementAndGet();
            }
        });
    }

    @AfterEach
    void forgetTheSettings() throws IOException {
        configuration.update(properties(Map.of()));
    }

    @Test
    void sixteenUpdatesAtOnceGiveTheResultsOfOneByOneWithinTheSettings() throws Exception {
        List<Building> hosts = List.of(new Building(6), new Building(8), new Building(10), new Building(14));
        hosts.forEach(host -> context.registerService(HostModel.class, host, null));
        IntFunction<Update> start =
                run -> updating.start(hosts.get(run % 4), hosts.get(run % 4).request(run), progress -> countThreads());
        List<UpdateResult> alone = new ArrayList<>();
        for (int run = 0; run < 16; run++) {
            alone.add(start.apply(run).await());
        }

        configure(
                Map.of("threads", 6, "parallelUpdates", "3", "memoryMegabytes", 300, "timeLimitSeconds", 50),
                100_000_000);
        mostThreads.set(0);
        List<Update> together = IntStream.range(0, 16).mapToObj(start).toList();

        for (int run = 0; run < 16; run++) {
            UpdateResult result = together.get(run).await();
            assertEquals(Status.CERTIFIED, result.status());
            assertArrayEquals(theta(alone.get(run)), theta(result));
            assertEquals(alone.get(run).lowerBound(), result.lowerBound());
        }
        assertEquals(2, given.get().threads());
        assertTrue(given.get().timeLimit().toSeconds() < 50);
        assertTrue(mostSolving.get() <= 3, mostSolving + " solves at once");
        assertTrue(0 < mostThreads.get() && mostThreads.get() <= 6, mostThreads + " threads at work at once");
    }

    @Test
    void aRelaxationBeyondTheMemorySettingIsRefused() throws Exception {
        configure(Map.of("memoryMegabytes", 20), 20_000_000);
        Building building = new Building(6);
        Update update = updating.start(building, building.request(1).withRelaxation(Relaxation.DENSE));
        String message = assertThrows(InputException.class, update::await).getMessage();
        assertTrue(message.contains("but 20.0 MB may be used"), message);
    }

    @Test
    void aSettingThatIsNoNumberIsLoggedAndIgnored() throws Exception {
        Queue<String> log = new ConcurrentLinkedQueue<>();
        service(LogReaderService.class).addLogListener(entry -> log.add(entry.getMessage()));

        configuration.update(properties(Map.of("threads", "many")));
        await("the complaint", () -> log.stream().anyMatch(line -> line.contains("must be a whole number")));

        assertEquals(Status.CERTIFIED, update(new Building(6)).status());
    }

    @Test
    void theSettingsAreDescribedForAnyEditor() {
        ObjectClassDefinition settings = service(MetaTypeService.class)
                .getMetaTypeInformation(bundle(PID))
                .getObjectClassDefinition(PID, null);
        assertEquals(
                Set.of("threads", "memoryMegabytes", "parallelUpdates", "timeLimitSeconds"),
                Arrays.stream(settings.getAttributeDefinitions(ObjectClassDefinition.ALL))
                        .map(AttributeDefinition::getID)
                        .collect(Collectors.toSet()));
    }

    @Test
    void ofTwoAppliesOnOneRevisionExactlyOneWins() throws Exception {
        List<UpdateResult> results = new ArrayList<>();
        for (long seed = 1; seed <= 2; seed++) {
            results.add(updating.start(new Building(6), new Building(6).request(seed))
                    .await());
        }
        ExecutorService users = Executors.newFixedThreadPool(2);
        try {
            for (int round = 0; round < 200; round++) {
                Building building = new Building(6);
                CyclicBarrier together = new CyclicBarrier(2);
                List<UpdateResult> winners = new CopyOnWriteArrayList<>();
                List<Callable<Boolean>> applies = results.stream()
                        .<Callable<Boolean>>map(result -> () -> {
                            together.await();
                            try {
                                updating.apply(building, result);
                                return winners.add(result);
                            } catch (StaleRevisionException lost) {
                                return false;
                            }
                        })
                        .toList();
                List<Future<Boolean>> won = users.invokeAll(applies);

                assertNotEquals(won.get(0).get(), won.get(1).get());
                assertEquals(
                        winners.get(0).parameters().stream()
                                .collect(Collectors.toMap(ParameterEstimate::name, ParameterEstimate::value)),
                        building.springs());
            }
        } finally {
            users.shutdown();
        }
    }

    @Test
    void aHostThatThrowsInTheMiddleOfAnApplyEndsWithItsOldValues() throws Exception {
        Building locked = new Building(6) {
            @Override
            void set(String spring, double value) {
                if (spring.equals("k3")) {
                    throw new IllegalStateException("k3 is locked");
                }
                super.set(spring, value);
            }
        };
        Map<String, Double> before = locked.springs();
        UpdateResult result = update(locked);

        assertEquals(
                "k3 is locked",
                assertThrows(IllegalStateException.class, () -> updating.apply(locked, result))
                        .getMessage());
        assertEquals(before, locked.springs());
    }

    /** ConfigAdmin delivers on a thread of its own, so this waits until an update gets the new share of memory. */
    private void configure(Map<String, ?> settings, long bytesEach) throws IOException {
        configuration.update(properties(settings));
        Building probe = new Building(6);
        await("the settings", () -> {
            updating.start(probe, probe.request(1))
                    .result()
                    .toCompletableFuture()
                    .join();
            return given.get().memoryLimit() == bytesEach;
        });
    }

    /** Counts those at work, at one instant. The search's workers sleep while the solver has its own. */
    private void countThreads() {
        mostThreads.accumulateAndGet(
                Thread.getAllStackTraces().entrySet().stream()
                        .filter(thread -> thread.getKey().getName().startsWith("modetune"))
                        .filter(thread -> Arrays.stream(thread.getValue())
                                .map(StackTraceElement::getClassName)
                                .anyMatch(name -> name.startsWith("org.modetune.") && !name.contains(".Workers")))
                        .count(),
                Math::max);
    }
}

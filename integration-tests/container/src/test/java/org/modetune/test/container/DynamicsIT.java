package org.modetune.test.container;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.update.Status;
import org.modetune.api.update.Update;
import org.modetune.api.update.UpdateAbortedException;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.UpdatingService;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceRegistration;

/** Bundles and services that come and go. */
class DynamicsIT extends InFramework {
    private final Building building = new Building(6);

    @Test
    void bundlesStartInAnyOrder() throws Exception {
        double[] expected = theta(update(building));
        List<Bundle> bundles = new ArrayList<>(bundles("org.modetune.", "org.apache.felix."));
        Random random = new Random(1);
        for (int round = 0; round < 12; round++) {
            Collections.shuffle(bundles, random);
            for (Bundle bundle : bundles) {
                bundle.stop();
            }
            Collections.shuffle(bundles, random);
            for (Bundle bundle : bundles) {
                bundle.start();
            }
            UpdateResult result = update(building);
            assertEquals(Status.CERTIFIED, result.status(), bundles.toString());
            assertArrayEquals(expected, theta(result), 1e-9);
        }
    }

    @Test
    void stoppingTheSolverEndsTheRunAndTheNextOneWorks() throws Exception {
        assertEnds("its global solver was stopped", bundle("org.modetune.sos")::stop);

        UpdateResult unproved = update(building);
        assertEquals(Status.LOCAL, unproved.status());
        assertTrue(
                unproved.warnings().toString().contains("solver"),
                unproved.warnings().toString());

        bundle("org.modetune.sos").start();
        assertEquals(Status.CERTIFIED, update(building).status());
    }

    @Test
    void unregisteringTheHostEndsTheRunAndTheNextOneWorks() throws Exception {
        assertEnds(
                "its host model was unregistered",
                context.registerService(HostModel.class, building, null)::unregister);

        context.registerService(HostModel.class, building, null);
        assertEquals(Status.CERTIFIED, update(building).status());
    }

    @Test
    void stoppingTheServiceEndsTheRunAndTheNextOneWorks() throws Exception {
        assertEnds("the updating service was stopped", bundle("org.modetune.updating")::stop);

        bundle("org.modetune.updating").start();
        assertEquals(Status.CERTIFIED, update(building).status());
    }

    @Test
    void aRunOutlivesItsKernelsAnotherHostAndItsSolversRank() throws Exception {
        ServiceRegistration<HostModel> other = context.registerService(HostModel.class, new Building(4), null);
        Update update = disturbed(() -> {
            bundle("org.modetune.linalg.openblas").stop();
            other.unregister();
            outrank((problem, settings, monitor) -> fail("this solver came too late"));
        });
        assertEquals(Status.CERTIFIED, update.await().status());
    }

    @Test
    void aHigherRankedSolverTakesOverAndIsNotTakenAtItsWord() throws Exception {
        assertEquals(Status.CERTIFIED, update(building).status());
        AtomicInteger calls = new AtomicInteger();
        ServiceRegistration<GlobalSolver> boaster = outrank((problem, settings, monitor) -> {
            calls.incrementAndGet();
            return new GlobalSolution(
                    GlobalSolution.Outcome.CLOSED,
                    settings.start(),
                    Optional.empty(),
                    Optional.of(new GlobalSolution.Summary("a guess", 1e9, true, Optional.empty())));
        });

        UpdateResult result = update(building);
        assertEquals(1, calls.get());
        assertEquals(Status.BOUNDED, result.status());
        assertEquals(0, result.lowerBound());

        boaster.unregister();
        assertEquals(Status.CERTIFIED, update(building).status());
    }

    private void assertEnds(String reason, Disturbance disturbance) throws Exception {
        ModelSnapshot before = building.snapshot();
        Update update = disturbed(disturbance);
        assertEquals(
                "the update was ended because " + reason,
                assertThrows(UpdateAbortedException.class, update::await).getMessage());
        assertEquals(before, building.snapshot());
    }

    /** Starts an update, and holds it at its first relaxation until the disturbance has had its effect. */
    private Update disturbed(Disturbance disturbance) throws Exception {
        CompletableFuture<Void> solving = new CompletableFuture<>();
        CompletableFuture<Object> released = new CompletableFuture<>();
        Update update = service(UpdatingService.class).start(building, building.request(1), progress -> {
            if (progress.phase().contains("relaxation")) {
                solving.complete(null);
                released.join();
            }
        });
        CompletableFuture<UpdateResult> ended =
                update.result().toCompletableFuture().whenComplete((result, fault) -> released.complete(null));
        solving.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        assertFalse(ended.isDone());
        try {
            disturbance.happen();
        } finally {
            released.complete(null);
        }
        return update;
    }

    private interface Disturbance {
        void happen() throws Exception;
    }
}

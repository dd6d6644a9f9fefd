package org.modetune.test.container;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collection;
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.UpdatingService;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.junit5.context.BundleContextExtension;

/** What the tests do to their framework. All that a test gets, registers or installs through it is undone afterwards. */
@ExtendWith(BundleContextExtension.class)
abstract class InFramework {
    static final long PATIENCE_SECONDS = 60;

    @InjectBundleContext
    BundleContext context;

    /** A test that failed half-way must not leave the others a stopped bundle. */
    @AfterEach
    void startAll() throws BundleException {
        for (Bundle bundle : bundles("org.modetune.", "org.apache.felix.")) {
            bundle.start();
        }
    }

    /** Returns the bundles whose names begin so, but for the framework, the API and the tests. */
    List<Bundle> bundles(String... prefixes) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getBundleId() != 0)
                .filter(bundle -> !bundle.getSymbolicName().matches("org\\.modetune\\.(api|test\\..*)"))
                .filter(bundle -> Arrays.stream(prefixes).anyMatch(bundle.getSymbolicName()::startsWith))
                .toList();
    }

    Bundle bundle(String name) {
        return bundles(name).stream()
                .filter(bundle -> bundle.getSymbolicName().equals(name))
                .findAny()
                .orElseThrow();
    }

    <S> S service(Class<S> type) {
        await(type.getName(), () -> context.getServiceReference(type) != null);
        return context.getService(context.getServiceReference(type));
    }

    ServiceRegistration<GlobalSolver> outrank(GlobalSolver solver) {
        return context.registerService(GlobalSolver.class, solver, properties(Map.of(Constants.SERVICE_RANKING, 10)));
    }

    UpdateResult update(Building building) throws InterruptedException {
        return service(UpdatingService.class)
                .start(building, building.request(1))
                .await();
    }

    /** Wires bundles anew, with new class loaders. */
    void refresh(Collection<Bundle> bundles) throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        context.getBundle(0).adapt(FrameworkWiring.class).refreshBundles(bundles, event -> done.countDown());
        assertTrue(done.await(PATIENCE_SECONDS, TimeUnit.SECONDS));
    }

    static double[] theta(UpdateResult result) {
        return result.parameters().stream()
                .mapToDouble(ParameterEstimate::theta)
                .toArray();
    }

    @SuppressWarnings("JdkObsolete") // OSGi takes a Dictionary.
    static Dictionary<String, Object> properties(Map<String, ?> entries) {
        return new Hashtable<>(entries);
    }

    static void await(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < end, "waited in vain for " + what);
            LockSupport.parkNanos(5_000_000);
        }
    }
}

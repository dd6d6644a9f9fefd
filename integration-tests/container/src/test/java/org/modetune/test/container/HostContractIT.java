package org.modetune.test.container;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.modetune.api.Bounds;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Receipt;
import org.modetune.api.host.StaleRevisionException;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.Status;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.UpdatingService;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.common.annotation.InjectService;
import org.osgi.test.junit5.context.BundleContextExtension;
import org.osgi.test.junit5.service.ServiceExtension;

@ExtendWith({BundleContextExtension.class, ServiceExtension.class})
class HostContractIT {
    /** Springs of 120 and 80 give K = [200 −80; −80 80], whose eigenpairs are 40, (1, 2) and 240, (−2, 1). */
    private static final double[] TRUE_HZ = {hertz(40), hertz(240)};

    /** Two springs of 100 give the eigenvalues 50 (3 ± √5). */
    private static final double[] NOMINAL_HZ = {hertz(50 * (3 - Math.sqrt(5))), hertz(50 * (3 + Math.sqrt(5)))};

    @InjectBundleContext
    BundleContext context;

    @InjectService(timeout = 30_000)
    UpdatingService updating;

    private HostModel host;

    @BeforeEach
    void registerHost() {
        host = context.getService(context.registerService(HostModel.class, new TwoStoreyHost(), null)
                .getReference());
    }

    @Test
    void theHostsBundleIsWiredToNothingOfModetuneButTheApi() {
        Set<String> providers = context.getBundle().adapt(BundleWiring.class).getRequiredWires(null).stream()
                .map(wire -> wire.getProvider().getSymbolicName())
                .filter(name -> name.startsWith("org.modetune"))
                .collect(Collectors.toSet());
        assertEquals(Set.of("org.modetune.api"), providers);
    }

    @Test
    void anUpdateIsAppliedAndReverted() throws InterruptedException {
        ModelSnapshot before = host.snapshot();

        UpdateResult result = update();
        assertEquals(Status.CERTIFIED, result.status());
        assertEquals(120, result.parameters().get(0).value(), 1e-4);
        assertEquals(80, result.parameters().get(1).value(), 1e-4);
        assertEquals(before, host.snapshot());

        Receipt receipt = updating.apply(host, result);
        assertArrayEquals(TRUE_HZ, frequencies(), 1e-6);

        host.revert(receipt);
        assertArrayEquals(NOMINAL_HZ, frequencies(), 1e-9);
    }

    @Test
    void aStaleRevisionIsRefusedAndChangesNothing() throws InterruptedException {
        UpdateResult result = update();
        host.apply(host.snapshot().revision(), Map.of("upper", 90.0));
        ModelSnapshot edited = host.snapshot();

        assertThrows(StaleRevisionException.class, () -> updating.apply(host, result));
        assertEquals(edited, host.snapshot());
    }

    @Test
    void applyingAResultTwiceDoesNotCompound() throws InterruptedException {
        UpdateResult result = update();
        updating.apply(host, result);

        assertThrows(StaleRevisionException.class, () -> updating.apply(host, result));
        assertArrayEquals(TRUE_HZ, frequencies(), 1e-6);
    }

    /** One sensor leaves the lower floor unmeasured; the bounds exclude the other springs with these frequencies. */
    private UpdateResult update() throws InterruptedException {
        ModalTest test = ModalTest.of(
                List.of(Sensor.at("2")),
                List.of(MeasuredMode.of("1", TRUE_HZ[0], 1), MeasuredMode.of("2", TRUE_HZ[1], 1)));
        List<Unknown> unknowns = List.of(Unknown.of("lower", -0.3, 0.3), Unknown.of("upper", -0.3, 0.3));
        return updating.start(host, UpdateRequest.of(unknowns, test).withUnmeasuredBounds(new Bounds(-3, 3)))
                .await();
    }

    private double[] frequencies() {
        return updating.frequencies(host.snapshot(), 2).toArray();
    }

    private static double hertz(double eigenvalue) {
        return Math.sqrt(eigenvalue) / (2 * Math.PI);
    }
}

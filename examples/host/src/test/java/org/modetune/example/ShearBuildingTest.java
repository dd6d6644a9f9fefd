package org.modetune.example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.modetune.api.InputException;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.Receipt;
import org.modetune.api.host.StaleRevisionException;
import org.modetune.updating.UpdatingComponent;

class ShearBuildingTest {
    private static final double[] NOMINAL = {2e7, 2e7, 2e7};

    private final ShearBuilding building = new ShearBuilding();

    private double[] values() {
        return building.snapshot().parameters().stream()
                .mapToDouble(Parameter::nominal)
                .toArray();
    }

    @Test
    void anUpdateFindsTheStoreysAsBuiltAndARevertUndoesIt() throws InterruptedException {
        Receipt receipt = Tuning.tune(new UpdatingComponent(), building);

        // The values from which the modes were computed, by Holzer's method and to five decimals.
        assertArrayEquals(new double[] {1.6e7, 2e7, 2.2e7}, values(), 1e3);
        building.revert(receipt);
        assertArrayEquals(NOMINAL, values());
    }

    @Test
    void aRefusedApplyChangesNothing() {
        for (Map<String, Double> values : List.of(Map.of("k1", 1.0, "k2", -1.0), Map.of("k1", 1.0, "k4", 1.0))) {
            assertThrows(InputException.class, () -> building.apply(0, new TreeMap<>(values)));
        }
        assertThrows(StaleRevisionException.class, () -> building.apply(1, Map.of("k1", 1.0)));

        assertArrayEquals(NOMINAL, values());
        assertEquals(0, building.snapshot().revision());
    }
}

package org.modetune.api.update;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.modetune.api.InputException;

class MeasuredModeTest {
    @Test
    void aRealShapeTurnedInTheComplexPlaneIsTurnedBack() {
        double[] shape = {0.5, -1, Double.NaN};
        MeasuredMode mode = MeasuredMode.ofComplex("1", 2, times(shape, Math.cos(1.2)), times(shape, Math.sin(1.2)));
        assertArrayEquals(shape, mode.shape().toArray(), 1e-15);
        assertEquals(0, mode.complexity(), 1e-7);
    }

    @Test
    void complexityIsTheRatioOfTheEllipsesAxes() {
        assertEquals(
                0.25,
                MeasuredMode.ofComplex("1", 2, new double[] {4, 0}, new double[] {0, 1})
                        .complexity(),
                1e-15);
    }

    @Test
    void onlyAPartialModeMayLackReadingsAndErrorsMustBePositive() {
        assertThrows(InputException.class, () -> MeasuredMode.of("1", 2, 1, Double.NaN));
        assertThrows(InputException.class, () -> MeasuredMode.ofPartial("1", 2, 0, Double.NaN));
        assertThrows(InputException.class, () -> MeasuredMode.ofComplex("1", 2, new double[1], new double[1]));
        assertThrows(InputException.class, () -> MeasuredMode.of("1", 2, 1, 1).withShapeErrors(0.1, 0));
        assertThrows(InputException.class, () -> MeasuredMode.of("1", 2, 1).withFrequencyError(Double.NaN));
    }

    private static double[] times(double[] shape, double factor) {
        return Arrays.stream(shape).map(entry -> factor * entry).toArray();
    }
}

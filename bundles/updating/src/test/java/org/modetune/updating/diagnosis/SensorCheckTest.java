package org.modetune.updating.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Objective;
import org.modetune.api.update.SensorFit;
import org.modetune.api.update.UpdateResult;

/** Each test spoils simulated readings in a known way, which is the expected finding. */
class SensorCheckTest {
    private static final double[] TRUTH = {-0.2, 0.1, 0.15};
    private static final ModalTest CLEAN = Trusses.measure(TRUTH, 1);

    private static UpdateResult update(Consumer<double[]> fault) {
        return Trusses.update(Trusses.spoilt(CLEAN, fault), "k1", "k2", "k3");
    }

    @Test
    void eachReversedSensorIsNamedAlone() {
        for (int s = 0; s < Trusses.SENSORS.size(); s++) {
            int sensor = s;
            assertEquals(
                    List.of(Trusses.SENSORS.get(s).name() + " sign reversed"),
                    Trusses.findings(update(shape -> shape[sensor] *= -1)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2, scaled by 2",
        "0.5, scaled by 0.5",
        "-3, scaled by -3",
        "1000, scaled by 1000",
        "0, reads almost nothing"
    })
    void aWrongScaleIsFoundEvenIfItSpoilsTheNormalisation(double factor, String finding) {
        assertEquals(List.of("15.y " + finding), Trusses.findings(update(shape -> shape[7] *= factor)));
    }

    @Test
    void aSensorAlongAnotherAxisIsToldWhich() {
        UpdateResult result = update(shape -> shape[6] = -shape[7]);

        assertEquals(List.of("15.x reads -15.y"), Trusses.findings(result));
        assertTrue(result.warnings().toString().contains("15.x seems to point in the wrong direction"));
    }

    @Test
    void twoSwappedChannelsAreNamedTogether() {
        UpdateResult result = update(shape -> {
            double first = shape[3];
            shape[3] = shape[9];
            shape[9] = first;
        });

        assertEquals(List.of("7.y swapped with 19.y", "19.y swapped with 7.y"), Trusses.findings(result));
    }

    @Test
    void twoFaultsAreFoundOneAfterTheOther() {
        UpdateResult result = update(shape -> {
            shape[3] *= -1;
            shape[9] *= -1;
        });

        assertEquals(List.of("7.y sign reversed", "19.y sign reversed"), Trusses.findings(result));
    }

    @Test
    void aSensorIsJudgedInEachTestByItself() {
        ModalTest second = Trusses.spoilt(Trusses.measure(TRUTH, 2), shape -> {
            shape[0] = Double.NaN;
            shape[5] *= -1;
        });
        UpdateResult result = Trusses.update(Trusses.request(List.of(CLEAN, second), "k1", "k2", "k3"));

        assertEquals(List.of("11.y sign reversed"), Trusses.findings(result));
        assertEquals(1, result.sensorFits().get(Trusses.SENSORS.size() + 5).test());
        assertTrue(result.warnings().toString().contains("Sensor 11.y of test t2 seems to have the wrong sign"));
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void theFindingDoesNotDependOnTheObjective(Objective objective) {
        ModalTest test = Trusses.spoilt(CLEAN, shape -> shape[5] *= -1);

        assertEquals(
                List.of("11.y sign reversed"),
                Trusses.findings(Trusses.update(
                        Trusses.request(List.of(test), "k1", "k2", "k3").withObjective(objective))));
    }

    @Test
    void noiseNamesNoSensorEvenIfItIsFiveTimesTheStatedError() {
        Random random = new Random(3);
        for (int draw = 0; draw < 20; draw++) {
            double extra = draw % 2 * 0.05;
            ModalTest test = Trusses.spoilt(
                    Trusses.measure(TRUTH, draw),
                    shape -> Arrays.setAll(shape, s -> shape[s] + extra * random.nextGaussian()));

            assertEquals(List.of(), Trusses.findings(Trusses.update(test, "k1", "k2", "k3")), "draw " + draw);
        }
    }

    @Test
    void aReversedSensorIsNamedBesideAGroupThatMisfitsMore() {
        ModalTest test = Trusses.spoilt(Trusses.measure(new double[] {-0.6}, 1), shape -> shape[5] *= -1);
        UpdateResult result = Trusses.update(test, "k6");

        assertEquals(List.of("11.y sign reversed"), Trusses.findings(result));
        assertEquals("k1", result.spareGroups().get(0).name());
    }

    @Test
    void theSharesAddUpAndANoisySensorHasTheLowestComac() {
        Random random = new Random(4);
        List<SensorFit> sensors =
                update(shape -> shape[2] += 0.2 * random.nextGaussian()).sensorFits();

        assertEquals(1, sensors.stream().mapToDouble(SensorFit::share).sum(), 1e-12);
        assertEquals(
                "7.x",
                Collections.max(sensors, Comparator.comparingDouble(SensorFit::share))
                        .name());
        assertEquals(
                "7.x",
                Collections.min(sensors, Comparator.comparingDouble(SensorFit::comac))
                        .name());
    }
}

package org.modetune.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.modetune.api.update.SensorFit;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.UpdateResult;

/** How each sensor agrees with the updated model, test by test. */
public final class SensorRows {
    /** Says what the columns hold. */
    public static final String KEY =
            "Deviation is a sensor's RMS difference from the updated model, in stated errors: about 1 is normal."
                    + " Share is its part of its test's misfit at the sensors. COMAC is 1 if it follows the model from mode to mode,"
                    + " whatever its sign and scale.";

    private SensorRows() {}

    /** Returns the sensors of each test that has any. An exact fit has nothing to show. */
    public static List<List<SensorFit>> byTest(UpdateResult result) {
        Map<Integer, List<SensorFit>> tests = new TreeMap<>();
        if (ModeRows.hasShares(result)) {
            result.sensorFits()
                    .forEach(sensor -> tests.computeIfAbsent(sensor.test(), first -> new ArrayList<>())
                            .add(sensor));
        }
        return List.copyOf(tests.values());
    }

    /** Returns every sensor that looks wrong, and then the worst of the others, up to so many in all. */
    public static List<SensorFit> worst(List<SensorFit> sensors, int most) {
        List<SensorFit> sorted = new ArrayList<>(sensors);
        sorted.sort(Comparator.comparing((SensorFit sensor) -> sensor.fault().isEmpty())
                .thenComparingDouble(sensor -> Double.isNaN(sensor.share()) ? 1 : -sensor.share()));
        long faulty =
                sensors.stream().filter(sensor -> sensor.fault().isPresent()).count();
        return sorted.stream().limit(Math.max(most, faulty)).toList();
    }

    /** Names the sensors of a test that are shown, as in {@code The 5 worst of 58 sensors, of test east}. */
    public static String title(int shown, List<SensorFit> all, List<TestSetup> tests) {
        return (shown < all.size()
                        ? "The " + shown + " worst of " + all.size() + " sensors"
                        : "The sensors, worst first")
                + (tests.size() > 1
                        ? ", of test " + tests.get(all.get(0).test()).name()
                        : "");
    }

    public static Rows of(List<SensorFit> sensors) {
        return new Rows(
                List.of("Sensor", "Deviation", "Share", "COMAC", ""),
                sensors.stream()
                        .map(sensor -> List.of(
                                sensor.name(),
                                Double.isFinite(sensor.deviation())
                                        ? String.format(Locale.ROOT, "%.2f", sensor.deviation())
                                        : Figures.NONE,
                                Figures.share(sensor.share()),
                                Figures.fixed(sensor.comac()),
                                sensor.finding().orElse("")))
                        .toList());
    }
}

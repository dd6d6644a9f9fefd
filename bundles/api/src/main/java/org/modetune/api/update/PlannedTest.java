package org.modetune.api.update;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modetune.api.InputException;

/** A test that is yet to be made. Immutable: each {@code with} method returns a changed copy. */
public final class PlannedTest {
    private final List<Sensor> sensors;
    private final List<Integer> modes;
    private final Map<String, Double> fixed;

    /** A mode with one reading, which checks the error levels and knows their defaults. */
    private final MeasuredMode levels;

    private final Optional<ModalTest> earlier;

    private PlannedTest(
            List<Sensor> sensors,
            List<Integer> modes,
            Map<String, Double> fixed,
            MeasuredMode levels,
            Optional<ModalTest> earlier) {
        this.sensors = sensors;
        this.modes = modes;
        this.fixed = fixed;
        this.levels = levels;
        this.earlier = earlier;
    }

    /** Returns a test with these sensors and the default error levels. With no sensors, it measures frequencies alone. */
    public static PlannedTest at(List<Sensor> sensors) {
        MeasuredMode levels = MeasuredMode.of("1", 1, 1);
        List<Sensor> distinct =
                ModalTest.of(sensors, List.of(MeasuredMode.ofFrequency("1", 1))).sensors();
        return new PlannedTest(distinct, List.of(), Map.of(), levels, Optional.empty());
    }

    /**
     * Returns the plan to repeat a test, with its sensors, modes, error levels and fixed values. Its readings only serve to
     * tell which of the model's modes it has. Any other mode gets the medians of its error levels.
     */
    public static PlannedTest like(TestSetup setup) {
        ModalTest test = setup.test();
        MeasuredMode levels = at(List.of()).levels;
        double frequencyError = median(test.modes().stream().mapToDouble(MeasuredMode::frequencyError))
                .orElseThrow();
        double shapeError = median(test.modes().stream().flatMapToDouble(mode -> relativeErrors(test, mode)))
                .orElse(levels.shapeErrors().get(0));
        return new PlannedTest(test.sensors(), List.of(), setup.fixed(), levels, Optional.of(test))
                .withFrequencyError(frequencyError)
                .withShapeError(shapeError);
    }

    private static DoubleStream relativeErrors(ModalTest test, MeasuredMode mode) {
        int[] read = IntStream.range(0, mode.shape().size())
                .filter(s -> !Double.isNaN(mode.shape().get(s)))
                .toArray();
        double largest = Arrays.stream(read)
                .mapToDouble(s -> Math.abs(mode.shape().get(s)))
                .max()
                .orElse(1);
        double unit = test.normalization() == ModalTest.Normalization.MAX ? 1 : largest;
        return Arrays.stream(read).mapToDouble(s -> mode.shapeErrors().get(s) / unit);
    }

    private static OptionalDouble median(DoubleStream numbers) {
        double[] sorted = numbers.sorted().toArray();
        return Arrays.stream(sorted).skip(sorted.length / 2).findFirst();
    }

    public List<Sensor> sensors() {
        return sensors;
    }

    /** Returns the test that this one repeats, if any. */
    public Optional<ModalTest> earlier() {
        return earlier;
    }

    /** Returns the {@linkplain ModelMode#number numbers} of the modes that it is to measure, ascending, if it names any. */
    public List<Integer> modes() {
        return modes;
    }

    public PlannedTest withModes(List<Integer> numbers) {
        for (int number : numbers) {
            if (number < 1 || number > PretestRequest.MAX_MODES) {
                throw new InputException("a planned test measures the model's modes 1 to " + PretestRequest.MAX_MODES
                        + ", not " + number);
            }
        }
        return new PlannedTest(sensors, numbers.stream().distinct().sorted().toList(), fixed, levels, earlier);
    }

    /** Returns the absolute values that parameters will be known to have, as in {@link TestSetup#fixed}. */
    public Map<String, Double> fixed() {
        return fixed;
    }

    public PlannedTest withFixed(Map<String, Double> values) {
        TestSetup checked =
                new TestSetup("1", ModalTest.of(List.of(), List.of(MeasuredMode.ofFrequency("1", 1))), values);
        return new PlannedTest(sensors, modes, checked.fixed(), levels, earlier);
    }

    /** Returns a frequency's standard deviation, relative to it; by default 0.005. */
    public double frequencyError() {
        return levels.frequencyError();
    }

    public PlannedTest withFrequencyError(double error) {
        return new PlannedTest(sensors, modes, fixed, levels.withFrequencyError(positive(error, "frequency")), earlier);
    }

    /** Returns a reading's standard deviation, relative to the mode's largest reading; by default 0.02. */
    public double shapeError() {
        return levels.shapeErrors().get(0);
    }

    public PlannedTest withShapeError(double error) {
        return new PlannedTest(sensors, modes, fixed, levels.withShapeError(positive(error, "shape")), earlier);
    }

    private static double positive(double error, String what) {
        if (!(error > 0 && Double.isFinite(error))) {
            throw new InputException("the " + what + " error is " + error + ": it must be positive");
        }
        return error;
    }
}

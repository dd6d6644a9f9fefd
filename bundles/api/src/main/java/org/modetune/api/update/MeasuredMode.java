package org.modetune.api.update;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.api.Vector;

/**
 * One mode of a test, with its error levels. A shape has one entry for each sensor of the test, in the test's order.
 * Immutable: each {@code with} method returns a changed copy.
 */
public final class MeasuredMode {
    private static final double FREQUENCY_ERROR = 0.005;
    private static final double SHAPE_ERROR = 0.02;

    private final String name;
    private final double frequencyHz;
    private final Vector shape;
    private final double complexity;
    private final double frequencyError;
    private final Vector shapeErrors;

    private final Partners partners;

    /** What the user knows of the model's mode that this one is. */
    private record Partners(OptionalInt fixed, Set<Integer> forbidden) {
        static final Partners ANY = new Partners(OptionalInt.empty(), Set.of());
    }

    private MeasuredMode(
            String name,
            double frequencyHz,
            Vector shape,
            double complexity,
            double frequencyError,
            Vector shapeErrors,
            Partners partners) {
        if (!(frequencyHz > 0 && Double.isFinite(frequencyHz))) {
            throw new InputException("mode " + name + " has the frequency " + frequencyHz + ": it must be positive");
        }
        this.name = name;
        this.frequencyHz = frequencyHz;
        this.shape = shape;
        this.complexity = complexity;
        this.frequencyError = frequencyError;
        this.shapeErrors = shapeErrors;
        this.partners = partners;
    }

    /** Returns a mode of which only the frequency was measured. Its shape has no entries, whatever sensors its test has. */
    public static MeasuredMode ofFrequency(String name, double frequencyHz) {
        return new MeasuredMode(name, frequencyHz, Vector.of(), 0, FREQUENCY_ERROR, Vector.of(), Partners.ANY);
    }

    /** Returns a mode that every sensor measured. */
    public static MeasuredMode of(String name, double frequencyHz, double... shape) {
        if (Arrays.stream(shape).anyMatch(Double::isNaN)) {
            throw notFinite(name);
        }
        return ofPartial(name, frequencyHz, shape);
    }

    /** Returns a mode whose shape is NaN at each sensor that has no reading of it. */
    public static MeasuredMode ofPartial(String name, double frequencyHz, double... shape) {
        return checked(name, frequencyHz, shape, 0);
    }

    /**
     * Returns the real mode that is nearest to a complex one: its real part, after it is turned in the complex plane to
     * make that part as long as it can be. NaN marks a sensor without a reading.
     */
    public static MeasuredMode ofComplex(String name, double frequencyHz, double[] real, double[] imaginary) {
        if (real.length != imaginary.length) {
            throw new InputException(
                    "mode " + name + " has " + real.length + " real parts but " + imaginary.length + " imaginary ones");
        }
        int[] read = IntStream.range(0, real.length)
                .filter(s -> !Double.isNaN(real[s]) && !Double.isNaN(imaginary[s]))
                .toArray();
        double unit = Arrays.stream(read)
                .mapToDouble(s -> Math.hypot(real[s], imaginary[s]))
                .max()
                .orElse(0);
        if (Double.isInfinite(unit)) {
            throw notFinite(name);
        }
        double total = 0;
        double difference = 0;
        double cross = 0;
        for (int s : unit > 0 ? read : new int[0]) {
            double x = real[s] / unit;
            double y = imaginary[s] / unit;
            total += x * x + y * y;
            difference += x * x - y * y;
            cross += 2 * x * y;
        }
        double angle = StrictMath.atan2(cross, difference) / 2;
        double[] shape = new double[real.length];
        Arrays.setAll(shape, s -> real[s] * StrictMath.cos(angle) + imaginary[s] * StrictMath.sin(angle));
        double excess = Math.min(total, Math.hypot(cross, difference));
        return checked(name, frequencyHz, shape, Math.sqrt((total - excess) / (total + excess)));
    }

    private static MeasuredMode checked(String name, double frequencyHz, double[] shape, double complexity) {
        MeasuredMode mode = new MeasuredMode(
                name, frequencyHz, Vector.of(shape), complexity, FREQUENCY_ERROR, Vector.of(), Partners.ANY);
        if (Arrays.stream(shape).anyMatch(Double::isInfinite)) {
            throw notFinite(name);
        }
        if (Arrays.stream(shape).noneMatch(entry -> Math.abs(entry) > 0)) {
            throw new InputException("the shape of mode " + name + " is zero at every sensor: leave this mode out");
        }
        return mode.withShapeError(SHAPE_ERROR);
    }

    private static InputException notFinite(String name) {
        return new InputException("the shape of mode " + name + " has an entry that is not a finite number");
    }

    public String name() {
        return name;
    }

    public double frequencyHz() {
        return frequencyHz;
    }

    /** Tells whether more than the frequency was measured. */
    public boolean hasShape() {
        return shape.size() > 0;
    }

    /** Returns the real shape, with NaN where a sensor has no reading. */
    public Vector shape() {
        return shape;
    }

    /** Returns the length of the imaginary part that was dropped, over that of the real part: from 0 to 1. */
    public double complexity() {
        return complexity;
    }

    /** Returns the frequency's standard deviation, relative to it; by default 0.005. */
    public double frequencyError() {
        return frequencyError;
    }

    public MeasuredMode withFrequencyError(double error) {
        return new MeasuredMode(
                name, frequencyHz, shape, complexity, positive(error, "frequency"), shapeErrors, partners);
    }

    /** Returns each entry's standard deviation, in the units of the normalised shape; by default 0.02. */
    public Vector shapeErrors() {
        return shapeErrors;
    }

    /** Gives every entry the same standard deviation. */
    public MeasuredMode withShapeError(double error) {
        return withShapeErrors(
                DoubleStream.generate(() -> error).limit(shape.size()).toArray());
    }

    /** Gives each entry its own standard deviation. Those of sensors without a reading are ignored. */
    public MeasuredMode withShapeErrors(double... errors) {
        if (errors.length != shape.size()) {
            throw new InputException(
                    "mode " + name + " has " + shape.size() + " shape entries but " + errors.length + " errors");
        }
        IntStream.range(0, errors.length)
                .filter(s -> !Double.isNaN(shape.get(s)))
                .forEach(s -> positive(errors[s], "shape"));
        return new MeasuredMode(name, frequencyHz, shape, complexity, frequencyError, Vector.of(errors), partners);
    }

    /** Returns the number of the model's mode that this one is known to be, if it is known. */
    public OptionalInt modelMode() {
        return partners.fixed;
    }

    /**
     * Says which of the nominal model's modes this one is, counted from 1 in ascending frequency with any rigid-body modes.
     * Otherwise modes are paired by shape and frequency, and those without a shape by their names or their order.
     */
    public MeasuredMode withModelMode(int number) {
        return with(new Partners(OptionalInt.of(number), partners.forbidden));
    }

    /** Returns the numbers of the nominal model's modes that this one is known not to be. */
    public Set<Integer> forbiddenModes() {
        return partners.forbidden;
    }

    public MeasuredMode withForbiddenModes(Set<Integer> numbers) {
        return with(new Partners(partners.fixed, Set.copyOf(numbers)));
    }

    private MeasuredMode with(Partners known) {
        if (known.fixed.orElse(1) < 1 || known.forbidden.stream().anyMatch(number -> number < 1)) {
            throw new InputException("mode " + name + " names a mode of the model below 1, where they begin");
        }
        if (known.forbidden.contains(known.fixed.orElse(0))) {
            throw new InputException("mode " + name + " is both paired with the model's mode " + known.fixed.getAsInt()
                    + " and forbidden to be");
        }
        return new MeasuredMode(name, frequencyHz, shape, complexity, frequencyError, shapeErrors, known);
    }

    private double positive(double error, String what) {
        if (!(error > 0 && Double.isFinite(error))) {
            throw new InputException(
                    "the " + what + " error of mode " + name + " is " + error + ": it must be positive");
        }
        return error;
    }
}

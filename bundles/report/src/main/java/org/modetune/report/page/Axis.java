package org.modetune.report.page;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A range of numbers, with ticks at round ones. */
public record Axis(double low, double high, double step, boolean logarithmic) {
    private static final int STEPS = 6;

    /** Returns an axis over two numbers and 0, which ends on ticks. */
    public static Axis linear(double least, double most) {
        double low = Math.min(0, least);
        double high = Math.max(0, most);
        double rough = (high > low ? high - low : 1) / STEPS;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power
                * DoubleStream.of(1, 2, 5)
                        .filter(times -> times * power >= rough)
                        .findFirst()
                        .orElse(10);
        return new Axis(
                step * Math.floor(low / step + 1e-9),
                step * Math.max(high > low ? 0 : 1, Math.ceil(high / step - 1e-9)),
                step,
                false);
    }

    /** Returns an axis with the ticks of a linear one, which ends at the numbers themselves. */
    public static Axis tight(double least, double most) {
        Axis round = linear(least, most);
        return new Axis(Math.min(0, least), Math.max(0, most), round.step, false);
    }

    /** Returns an axis over two positive numbers, with a margin. Its step counts decades. */
    public static Axis logarithmic(double least, double most) {
        double decades = Math.log10(most / least);
        double margin = Math.max(0.25, 0.08 * decades);
        return new Axis(
                Math.log10(least) - margin, Math.log10(most) + margin, Math.max(1, Math.ceil(decades / STEPS)), true);
    }

    public boolean shows(double number) {
        double place = place(number);
        return low <= place && place <= high;
    }

    private double place(double number) {
        return logarithmic ? Math.log10(number) : number;
    }

    /** Returns where a number lies, from 0 to 1. */
    public double share(double number) {
        return Math.max(0, Math.min(1, (place(number) - low) / (high - low)));
    }

    public double[] ticks() {
        if (logarithmic && high - low < 2) {
            return IntStream.rangeClosed((int) Math.floor(low), (int) Math.floor(high))
                    .boxed()
                    .flatMapToDouble(decade -> DoubleStream.of(1, 2, 5).map(digit -> digit * Math.pow(10, decade)))
                    .filter(this::shows)
                    .toArray();
        }
        return LongStream.rangeClosed((long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
                .mapToDouble(k -> logarithmic ? Math.pow(10, k * step) : k * step)
                .toArray();
    }
}

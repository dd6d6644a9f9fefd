package org.modetune.report;

import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** A range of numbers, with ticks at round ones. */
record Axis(double low, double high, double step, boolean logarithmic) {
    private static final int STEPS = 6;

    /** Returns an axis over two numbers and 0, which ends on ticks. */
    static Axis linear(double least, double most) {
        double low = Math.min(0, least);
        double high = Math.max(0, most);
        double rough = (high > low ? high - low : 1) / STEPS;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power
                * DoubleStream.of(1, 2, 5)
                        .filter(times -> times * power >= rough)
                        .findFirst()
                        .orElse(10);
        return rounded(low, high, step, false);
    }

    /** Returns an axis with the ticks of a linear one, which ends at the numbers themselves. */
    static Axis tight(double least, double most) {
        Axis round = linear(least, most);
        return new Axis(Math.min(0, least), Math.max(0, most), round.step, false);
    }

    /** Returns an axis over two positive numbers. */
    static Axis logarithmic(double least, double most) {
        double low = Math.log10(least);
        double high = Math.log10(most);
        return rounded(low, high, Math.max(1, Math.ceil((high - low) / STEPS)), true);
    }

    private static Axis rounded(double least, double most, double step, boolean logarithmic) {
        double low = step * Math.floor(least / step + 1e-9);
        return new Axis(low, Math.max(low + step, step * Math.ceil(most / step - 1e-9)), step, logarithmic);
    }

    /** Returns where a number lies, from 0 to 1. */
    double share(double number) {
        double place = logarithmic ? Math.log10(number) : number;
        return Math.max(0, Math.min(1, (place - low) / (high - low)));
    }

    double[] ticks() {
        return LongStream.rangeClosed((long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
                .mapToDouble(k -> logarithmic ? Math.pow(10, k * step) : k * step)
                .toArray();
    }
}

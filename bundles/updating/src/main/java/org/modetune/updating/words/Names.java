package org.modetune.updating.words;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.api.update.Unknown;

/** Names and figures as they appear in messages. */
public final class Names {
    private static final int MOST = 8;

    private Names() {}

    public static String list(List<String> names) {
        return names.size() <= MOST
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST - 1)) + " and " + (names.size() - MOST + 1) + " more";
    }

    /** Lists the names of the items that are chosen, if any are. */
    public static <T> Optional<String> ofThose(List<T> items, Predicate<T> chosen, Function<T, String> name) {
        List<String> names = items.stream().filter(chosen).map(name).toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(list(names));
    }

    public static String of(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    /** Says in what a box is smaller than the bounds, such as {@code the θ of k1 is from -0.5 to -0.31}; if in anything. */
    public static Optional<String> ofBox(List<Bounds> box, List<Unknown> unknowns) {
        return ofThose(
                        IntStream.range(0, box.size()).boxed().toList(),
                        j -> !box.get(j).equals(unknowns.get(j).bounds()),
                        j -> "of " + unknowns.get(j).name() + " is from "
                                + rounded(box.get(j).lower(), RoundingMode.FLOOR) + " to "
                                + rounded(box.get(j).upper(), RoundingMode.CEILING))
                .map(sides -> "the θ " + sides);
    }

    /** Keeps four digits of θ's distance from −1, or from 0 if that is less. */
    private static String rounded(double theta, RoundingMode direction) {
        BigDecimal origin = theta < -0.9 ? BigDecimal.ONE.negate() : BigDecimal.ZERO;
        return BigDecimal.valueOf(theta)
                .subtract(origin)
                .round(new MathContext(4, direction))
                .add(origin)
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String seconds(Duration time) {
        BigDecimal seconds = BigDecimal.valueOf(time.toSeconds()).add(BigDecimal.valueOf(time.toNanosPart(), 9));
        return seconds.stripTrailingZeros().toPlainString() + " s";
    }

    /** Returns a share as a percentage with two significant digits. */
    public static String percent(double share) {
        return figure(100 * share) + "%";
    }

    /** Returns a share as a percentage that is rounded up, so that it still holds as a limit. */
    public static String percentAtMost(double share) {
        return BigDecimal.valueOf(100 * share)
                        .round(new MathContext(3, RoundingMode.CEILING))
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }

    /** Returns a number with two significant digits. */
    public static String figure(double value) {
        return new BigDecimal(value)
                .round(new MathContext(2))
                .stripTrailingZeros()
                .toPlainString();
    }
}

package org.modetune.updating.words;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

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

    public static String seconds(Duration time) {
        BigDecimal seconds = BigDecimal.valueOf(time.toSeconds()).add(BigDecimal.valueOf(time.toNanosPart(), 9));
        return seconds.stripTrailingZeros().toPlainString() + " s";
    }

    /** Returns a share as a percentage with two significant digits. */
    public static String percent(double share) {
        return new BigDecimal(100 * share)
                        .round(new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }
}

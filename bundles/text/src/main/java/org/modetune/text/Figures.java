package org.modetune.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers for people, the same in every locale. */
public final class Figures {
    /** What stands in place of a figure that does not exist, such as the MAC of a mode without a shape. */
    public static final String NONE = "-";

    private static final int DIGITS = 6;

    private Figures() {}

    public static String significant(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? NONE : value > 0 ? "infinite" : "-infinite";
        }
        return value == 0 ? "0" : String.format(Locale.ROOT, "%.6g", value);
    }

    /** Rounds down, so that what is printed is still a lower bound. */
    public static String lowerBound(double value) {
        return Double.isFinite(value) ? rounded(BigDecimal.valueOf(value), RoundingMode.FLOOR) : significant(value);
    }

    /** Rounds in a stated direction. */
    static String rounded(BigDecimal value, RoundingMode direction) {
        return significant(value.round(new MathContext(DIGITS, direction)).doubleValue());
    }

    /** Returns a part of a whole, such as {@code 12.5%}. */
    static String share(double fraction) {
        return Double.isFinite(fraction) ? String.format(Locale.ROOT, "%.1f%%", 100 * Math.max(0, fraction)) : NONE;
    }

    public static String fixed(double value) {
        return !Double.isFinite(value)
                ? significant(value)
                : String.format(Locale.ROOT, "%.4f", value).replace("-0.0000", "0.0000");
    }

    public static String percent(double fraction) {
        return !Double.isFinite(fraction)
                ? significant(fraction)
                : String.format(Locale.ROOT, "%+.2f%%", 100 * fraction).replaceFirst("^[+-](?=0\\.00%)", "");
    }

    public static String seconds(double seconds) {
        return String.format(Locale.ROOT, "%.3f s", seconds);
    }
}

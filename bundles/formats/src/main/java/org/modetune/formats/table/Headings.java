package org.modetune.formats.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a heading means, whatever its case, spacing and punctuation. */
public final class Headings {
    private static final int MAX_LENGTH = 80;
    private static final String UNIT =
            "hz|hertz|khz|cps|cycles(?:pers|s|sec|time)?|rad(?:ians)?(?:per)?(?:s|sec|second|time)1?"
                    + "|rad2?(?:s|sec)2|1?s2|s|sec|seconds";
    private static final Pattern FREQUENCY =
            Pattern.compile("(?:natural|nat|eigen|measured|test|undamped|modal|circular|angular){0,3}"
                    + "(?:frequency|frequencies|freq|frequenz|frequence|f|fn|(?<omega>omega|\u03c9|w)n?|(?<lambda>eigenvalues?|lambda|\u03bb)"
                    + "|(?<period>period|t))(?:f|fn|(?<alias>omega|\u03c9)|\u03bb|lambda)?(?<squared>2|sq|squared)?(?:in)?(?<unit>"
                    + UNIT + ")?");
    private static final Pattern ONLY_UNIT = Pattern.compile(UNIT);
    private static final Pattern SHORT_NAME = Pattern.compile("[ftw]{1,2}[2s]?");
    private static final Pattern MODE = Pattern.compile("mode(?:s|no|nr|num|number|id|name|index)?|no|nr|number");
    private static final Pattern SENSOR =
            Pattern.compile("(?:sensor|dof|channel|node|point|label|location)s?(?:no|id|name|label|mode)?");
    private static final Pattern DIRECTION = Pattern.compile("dir|direction|component");
    private static final Pattern NUMBERED_MODE = Pattern.compile("(?:mode|shape|phi)(?:shape|no)?(\\d{1,9})");
    private static final Pattern EXTRA = Pattern.compile(
            "(?:modal|viscous|critical)?damp.*|(?:zeta|\u03b6|xi|\u03be)(?:pct|percent)?|(?:comment|note|remark)s?|description"
                    + "|mac|mpc|mpd|mcf|complexity.*|modal(?:mass|stiffness).*|date|(?:mode)?type|index|id|unnamed\\d+|units?");

    private Headings() {}

    /** Keeps letters and digits, with ² as 2 and no accents. */
    private static String plain(String heading) {
        if (heading.length() > MAX_LENGTH) {
            return "?";
        }
        String text =
                heading.chars().allMatch(c -> c < 128) ? heading : Normalizer.normalize(heading, Normalizer.Form.NFKD);
        StringBuilder plain = new StringBuilder();
        for (char c : text.toLowerCase(Locale.ROOT).toCharArray()) {
            if (Character.isLetterOrDigit(c)) {
                plain.append(c);
            }
        }
        return plain.toString();
    }

    public static boolean isMode(String heading) {
        return heading.equals("#") || MODE.matcher(plain(heading)).matches();
    }

    /** Tells whether this heads the sensors' labels, in a table with a column a mode. */
    public static boolean isSensor(String heading) {
        return SENSOR.matcher(plain(heading)).matches();
    }

    public static boolean isDirection(String heading) {
        return DIRECTION.matcher(plain(heading)).matches();
    }

    /** Tells whether this heads something that is neither a mode's name, its frequency nor a sensor. */
    public static boolean isExtra(String heading) {
        return EXTRA.matcher(plain(heading)).matches();
    }

    /** Returns the 3 of {@code Mode 3}. */
    public static Optional<String> modeNumber(String heading) {
        Matcher matcher = NUMBERED_MODE.matcher(plain(heading));
        return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
    }

    /** Tells whether this heads frequencies, with or without a unit. */
    public static boolean isFrequency(String heading) {
        return FREQUENCY.matcher(plain(heading)).matches();
    }

    /** Returns the parts of a frequency's heading. */
    public static Optional<Frequency> frequency(String heading) {
        String plain = plain(heading);
        Matcher parts = FREQUENCY.matcher(plain);
        if (!parts.matches()) {
            return Optional.empty();
        }
        boolean omega = parts.group("omega") != null || parts.group("alias") != null;
        Quantity quantity;
        if (parts.group("period") != null) {
            quantity = Quantity.PERIOD;
        } else if (parts.group("squared") != null) {
            quantity = omega ? Quantity.OMEGA_SQUARED : Quantity.OTHER_SQUARE;
        } else if (parts.group("lambda") != null) {
            quantity = Quantity.EIGENVALUE;
        } else {
            boolean circular = omega || plain.contains("circular") || plain.contains("angular");
            quantity = circular ? Quantity.CIRCULAR_FREQUENCY : Quantity.FREQUENCY;
        }
        return Optional.of(new Frequency(
                quantity,
                Optional.ofNullable(parts.group("unit")),
                SHORT_NAME.matcher(plain).matches()));
    }

    /** Returns the letters and digits of the unit that a cell holds alone: {@code rads} for {@code [rad/s]}. */
    public static Optional<String> unit(String cell) {
        return Optional.of(plain(cell)).filter(ONLY_UNIT.asMatchPredicate());
    }

    /** What a frequency's heading names. */
    public enum Quantity {
        FREQUENCY,
        CIRCULAR_FREQUENCY,
        EIGENVALUE,
        OMEGA_SQUARED,
        OTHER_SQUARE,
        PERIOD
    }

    /**
     * The heading of a frequency.
     *
     * @param unit as {@link Headings#unit} spells it
     * @param mayBeSensor whether a sensor could have this name too, as with T or W2
     */
    public record Frequency(Quantity quantity, Optional<String> unit, boolean mayBeSensor) {}
}

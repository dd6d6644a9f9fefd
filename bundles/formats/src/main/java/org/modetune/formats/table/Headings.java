package org.modetune.formats.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modetune.formats.ModesFile.Unit;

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

    /** Returns the unit of a frequency's heading, if it and the cell for its unit, which may be empty, agree on one. */
    public static Optional<Unit> unit(String heading, String unitCell) {
        String plain = plain(heading);
        Matcher matcher = FREQUENCY.matcher(plain);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        Optional<Unit> own = Optional.ofNullable(matcher.group("unit")).flatMap(Headings::unit);
        Optional<Unit> below = unit(unitCell);
        Optional<Unit> stated = own.or(() -> below);
        // A sensor may be called T or W2.
        if ((below.isPresent() && !below.equals(stated))
                || (below.isEmpty() && SHORT_NAME.matcher(plain).matches())) {
            return Optional.empty();
        }
        if (matcher.group("period") != null) {
            return stated.filter(unit -> unit == Unit.SECONDS);
        }
        boolean circular = matcher.group("omega") != null || matcher.group("alias") != null;
        if (matcher.group("squared") != null) {
            return stated.or(() -> Optional.of(Unit.SQUARED).filter(unit -> circular))
                    .filter(unit -> unit == Unit.SQUARED);
        }
        if (stated.isPresent()) {
            return stated.filter(unit -> unit != Unit.SECONDS);
        }
        if (matcher.group("lambda") != null) {
            return Optional.of(Unit.SQUARED);
        }
        return circular || plain.contains("circular") || plain.contains("angular")
                ? Optional.of(Unit.RADIANS_PER_SECOND)
                : Optional.empty();
    }

    /** Returns the unit that a cell holds alone, such as {@code [rad/s]}. */
    public static Optional<Unit> unit(String cell) {
        String plain = plain(cell);
        if (!ONLY_UNIT.matcher(plain).matches()) {
            return Optional.empty();
        }
        if (plain.endsWith("2")) {
            return Optional.of(Unit.SQUARED);
        }
        return Optional.of(
                switch (plain.charAt(0)) {
                    case 'r' -> Unit.RADIANS_PER_SECOND;
                    case 's' -> Unit.SECONDS;
                    case 'k' -> Unit.KILOHERTZ;
                    default -> Unit.HERTZ;
                });
    }
}

package org.modetune.text;

import java.util.regex.Pattern;
import org.modetune.api.Progress;

/** Single lines for a terminal. */
public final class Lines {
    /** Control characters and the marks that reorder text or break a line. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

    private Lines() {}

    /** Returns text from a user's file in a form that a terminal shows, on one line, and does not obey. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("?");
    }

    /** Returns the best value and bound so far, to follow the name of the phase. */
    public static String figuresOf(Progress progress) {
        StringBuilder text = new StringBuilder();
        progress.value().ifPresent(value -> text.append("  best ").append(Figures.significant(value)));
        progress.lowerBound().ifPresent(bound -> text.append("  bound ").append(Figures.lowerBound(bound)));
        return text.toString();
    }
}

package org.modetune.formats;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Users' words in error messages. */
public final class Names {
    private static final int MAX_LENGTH = 60;
    private static final int MAX_LISTED = 12;

    private Names() {}

    /** Returns the text in quotes, shortened and with no control characters, so that a message stays one line. */
    public static String quote(String text) {
        String shown = text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "..." : text;
        return '"' + shown.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?") + '"';
    }

    /** Returns the end of a message about an unknown name: the nearest known one or, if none is near, the choices. */
    public static String suggest(String unknown, Collection<String> known) {
        Optional<String> nearest = known.stream().min(Comparator.comparingInt(name -> distance(unknown, name)));
        if (nearest.isEmpty()) {
            return "none is defined";
        }
        if (distance(unknown, nearest.get()) <= Math.max(2, unknown.length() / 2) || known.size() > MAX_LISTED) {
            return "did you mean " + quote(nearest.get()) + "?";
        }
        return "use one of " + known.stream().map(Names::quote).collect(Collectors.joining(", "));
    }

    /** Levenshtein's distance between the beginnings, ignoring case. */
    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, Math.min(to.length(), MAX_LENGTH)).toArray();
        for (int i = 0; i < Math.min(from.length(), MAX_LENGTH); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.regionMatches(true, i, to, j - 1, 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[row.length - 1];
    }
}

package org.modetune.formats.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Quotes users' words, and suggests known ones. Other bundles reach it through {@code Names}. */
public final class Words {
    private static final int MAX_LENGTH = 60;
    private static final int MAX_LISTED = 12;

    private Words() {}

    public static String quote(String text) {
        String shown = text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "..." : text;
        return '"' + shown.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?") + '"';
    }

    public static String suggest(String unknown, Collection<String> known) {
        Optional<String> nearest = known.stream().min(Comparator.comparingInt(name -> distance(unknown, name)));
        if (nearest.isEmpty()) {
            return "none is defined";
        }
        if (distance(unknown, nearest.get()) <= Math.max(2, unknown.length() / 2) || known.size() > MAX_LISTED) {
            return "did you mean " + quote(nearest.get()) + "?";
        }
        return "use one of " + known.stream().map(Words::quote).collect(Collectors.joining(", "));
    }

    /** Returns why a file could not be used, without repeating its name. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file";
        }
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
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

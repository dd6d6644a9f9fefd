package org.modetune.sdp;

import java.io.IOException;
import java.io.Reader;

/** The words of an SDPA file, with their lines. Commas, brackets and braces separate words, as blanks do. */
final class SdpaTokens {
    private static final int LONGEST_WORD = 200;

    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder word = new StringBuilder();
    private int length;
    private int next;
    private long line = 1;
    private long wordLine;

    SdpaTokens(Reader reader) {
        this.reader = reader;
    }

    private int peek() throws IOException {
        if (next == length) {
            length = Math.max(0, reader.read(buffer));
            next = 0;
        }
        return next < length ? buffer[next] : -1;
    }

    private void skip() throws IOException {
        char skipped = buffer[next++];
        if (skipped == '\n' || (skipped == '\r' && peek() != '\n')) {
            line++;
        }
    }

    private static boolean separates(int c) {
        return c <= ' ' || c == ',' || c == '{' || c == '}' || c == '(' || c == ')' || c == '\uFEFF' || c == '\u00A0';
    }

    /** Moves past separators and comments, and tells whether a word follows. */
    boolean hasNext() throws IOException {
        for (int c = peek(); c >= 0; c = peek()) {
            if (c == '"' || c == '*') {
                skipRestOf(line);
            } else if (separates(c)) {
                skip();
            } else {
                return true;
            }
        }
        return false;
    }

    /** Skips a remark such as {@code = mDIM} after the last word. */
    void skipRemark() throws IOException {
        if (hasNext() && line == wordLine && "+-.0123456789".indexOf(peek()) < 0) {
            skipRestOf(line);
        }
    }

    private void skipRestOf(long current) throws IOException {
        while (line == current && peek() >= 0) {
            skip();
        }
    }

    /** Tells whether another word follows on the last word's line. */
    boolean continuesLine() throws IOException {
        return hasNext() && line == wordLine;
    }

    private void read(String what) throws IOException {
        if (!hasNext()) {
            throw error("the file ends where " + what + " should be");
        }
        wordLine = line;
        word.setLength(0);
        for (int c = peek(); !separates(c) && (c != '=' || word.isEmpty()); c = peek()) {
            if (word.append((char) c).length() > LONGEST_WORD) {
                throw error(what + " is longer than " + LONGEST_WORD + " characters");
            }
            next++;
        }
    }

    int integer(String what, int lowest, int highest) throws IOException {
        read(what);
        try {
            int value = Integer.parseInt(word, 0, word.length(), 10);
            if (lowest <= value && value <= highest) {
                return value;
            }
        } catch (NumberFormatException notWhole) {
            throw notA(what, "whole number from " + lowest + " to " + highest);
        }
        throw notA(what, "whole number from " + lowest + " to " + highest);
    }

    double number(String what) throws IOException {
        read(what);
        try {
            // Fortran writes D for E. Java alone would also take a type suffix, as in 1f.
            double value = Double.parseDouble(word.toString().replace('D', 'E').replace('d', 'e'));
            if (Double.isFinite(value) && !Character.isLetter(word.charAt(word.length() - 1))) {
                return value;
            }
        } catch (NumberFormatException notNumber) {
            throw notA(what, "finite number");
        }
        throw notA(what, "finite number");
    }

    private SdpaFormatException notA(String what, String kind) {
        return error(what + " is \"" + word.toString().replaceAll("\\p{Cc}", "?") + "\", not a " + kind);
    }

    SdpaFormatException error(String cause) {
        return new SdpaFormatException(Math.max(1, wordLine), cause);
    }
}

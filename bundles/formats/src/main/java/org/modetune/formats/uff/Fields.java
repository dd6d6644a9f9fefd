package org.modetune.formats.uff;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The numbers on one line. They may touch, and writers do not all keep to the specified widths. */
final class Fields {
    private static final int INTEGER_WIDTH = 10;
    private static final String DIGITS = "0123456789";
    private static final Pattern INTEGER = Pattern.compile("[\\s,]*+([-+]?\\d{1,10})");

    /**
     * An exponent gives up its last digit to a number that touches it without a sign. Fortran drops the letter from an
     * exponent of three digits.
     */
    private static final Pattern REAL = Pattern.compile("[\\s,]*+([-+]?(?:\\d++\\.?+\\d*+|\\.\\d++))"
            + "(?:[EeDd]([-+]?\\d{1,3})(?=\\d?\\.\\d|[-+\\s,]|$)(?!\\.)|([-+]\\d{3})(?=[-+\\s,]|$)|(?=[-+\\s,]|$))");

    private final String line;
    private final Records records;
    private int position;

    Fields(String line, Records records) {
        this.line = line.stripTrailing();
        this.records = records;
    }

    boolean isSpent() {
        return position == line.length();
    }

    long integer() {
        Matcher matcher = INTEGER.matcher(line).region(position, line.length());
        if (!matcher.lookingAt()) {
            throw records.unexpected("a whole number", line.substring(position));
        }
        // A field that is full at its right end may run into the next, which then goes on for a field's width.
        int fieldEnd = position + INTEGER_WIDTH;
        boolean touches = position % INTEGER_WIDTH == 0
                && matcher.start(1) + 1 <= fieldEnd
                && Character.isDigit(line.charAt(Math.min(fieldEnd, matcher.end()) - 1))
                && fieldEnd < matcher.end()
                && fieldEnd + INTEGER_WIDTH <= line.length()
                && line.lastIndexOf(' ', fieldEnd + INTEGER_WIDTH - 1) < fieldEnd;
        int end = touches ? fieldEnd : matcher.end();
        if (!touches && end < line.length() && ".0123456789".indexOf(line.charAt(end)) >= 0) {
            throw records.unexpected("a whole number", line.substring(position));
        }
        position = end;
        return Long.parseLong(line, matcher.start(1), end, 10);
    }

    long[] integers(int count) {
        long[] values = new long[count];
        for (int k = 0; k < count; k++) {
            values[k] = integer();
        }
        return values;
    }

    /** Reads the only number on a line. */
    long onlyInteger() {
        long value = integer();
        if (!isSpent()) {
            throw records.unexpected("a node's number", line);
        }
        return value;
    }

    double real() {
        int plainEnd = endOfPlainNumber();
        double plain = plainEnd < 0 ? Double.NaN : Double.parseDouble(line.substring(position, plainEnd));
        if (Double.isFinite(plain)) {
            position = plainEnd;
            return plain;
        }
        return anyReal();
    }

    /** Returns where a number like {@code -1.25E+03} ends before a blank, or else -1. Most are so, and need no pattern. */
    private int endOfPlainNumber() {
        int start = after(after(position, " ", line.length()), "+-", 1);
        int end = after(start, DIGITS, line.length());
        if (end == start) {
            return -1;
        }
        end = after(after(end, ".", 1), DIGITS, line.length());
        if (after(end, "Ee", 1) > end) {
            int exponent = after(end + 1, "+-", 1);
            end = after(exponent, DIGITS, 3);
            if (end == exponent) {
                return -1;
            }
        }
        return end == line.length() || line.charAt(end) == ' ' ? end : -1;
    }

    /** Returns the position after at most so many of these characters. */
    private int after(int start, String characters, int most) {
        int end = start;
        while (end < line.length() && end - start < most && characters.indexOf(line.charAt(end)) >= 0) {
            end++;
        }
        return end;
    }

    private double anyReal() {
        Matcher matcher = REAL.matcher(line).region(position, line.length());
        if (matcher.lookingAt()) {
            String exponent = matcher.group(2) != null ? matcher.group(2) : matcher.group(3);
            double value = Double.parseDouble(exponent == null ? matcher.group(1) : matcher.group(1) + "e" + exponent);
            if (Double.isFinite(value)) {
                position = matcher.end();
                return value;
            }
        }
        throw records.unexpected("a finite number", line.substring(position));
    }
}

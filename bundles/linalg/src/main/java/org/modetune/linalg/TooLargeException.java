package org.modetune.linalg;

import java.util.Locale;

/** A computation was refused, before its memory was allocated, because it would not fit. */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Names what was refused, with its size, and the bytes that it needs and may have. */
    public TooLargeException(String what, double needed, double allowed) {
        super(what + " needs " + amount(needed) + " of memory, but " + amount(allowed) + " may be used");
    }

    private static String amount(double bytes) {
        return bytes < 1e9
                ? String.format(Locale.ROOT, "%.1f MB", bytes / 1e6)
                : String.format(Locale.ROOT, bytes < 1e15 ? "%,.1f GB" : "%.1e GB", bytes / 1e9);
    }
}

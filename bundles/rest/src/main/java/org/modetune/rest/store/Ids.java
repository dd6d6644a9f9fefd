package org.modetune.rest.store;

import java.security.SecureRandom;
import java.util.HexFormat;

/** Names that are never used twice, not after a restart either, and that cannot be guessed. */
public final class Ids {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Ids() {}

    /** Returns two hexadecimal digits for each random byte. */
    public static String random(int bytes) {
        byte[] drawn = new byte[bytes];
        RANDOM.nextBytes(drawn);
        return HexFormat.of().formatHex(drawn);
    }

    public static String next() {
        return random(8);
    }
}

package org.modetune.report.page;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The checksum by which a page names its script and its inputs. */
public final class Sha256 {
    private Sha256() {}

    public static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}

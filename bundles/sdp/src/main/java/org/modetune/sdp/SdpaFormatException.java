package org.modetune.sdp;

/** A text that is not a problem in the sparse SDPA format. The message begins with the line. */
public final class SdpaFormatException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    SdpaFormatException(long line, String cause) {
        super("line " + line + ": " + cause);
    }
}

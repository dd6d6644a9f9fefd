package org.modetune.api;

/**
 * Input that cannot be used. The message is one line for the user: what is wrong, where, and how to mend it.
 */
public class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns the same fault with its place, such as a file and a line, in front of the message. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}

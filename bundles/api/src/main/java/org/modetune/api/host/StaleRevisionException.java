package org.modetune.api.host;

/** A change was refused because the model is no longer the one for which it was computed. Nothing was changed. */
public final class StaleRevisionException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public StaleRevisionException(long expected, long actual) {
        super("the model has changed from revision " + expected + " to " + actual + ": update it again");
    }
}

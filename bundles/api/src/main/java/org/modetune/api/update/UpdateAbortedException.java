package org.modetune.api.update;

/** An update ended without a result because something that it needs was stopped. The host is unchanged. */
public final class UpdateAbortedException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public UpdateAbortedException(String reason) {
        super("the update was ended because " + reason);
    }
}

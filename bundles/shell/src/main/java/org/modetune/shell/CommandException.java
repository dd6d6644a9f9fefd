package org.modetune.shell;

import java.util.concurrent.CancellationException;
import org.modetune.api.InputException;
import org.modetune.api.host.StaleRevisionException;
import org.modetune.api.update.UpdateAbortedException;
import org.modetune.text.Lines;

/**
 * A command's refusal, in one line that is safe to print. The name matters: Karaf prints the bare message of any
 * {@code CommandException}, and keeps it out of its error log.
 */
final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CommandException(Throwable cause) {
        super(Lines.printable(isForUser(cause) ? String.valueOf(cause.getMessage()) : cause.toString()), cause);
    }

    /** Tells whether a fault's message was written for the user. Any other is shown with its type. */
    private static boolean isForUser(Throwable fault) {
        return fault instanceof InputException
                || fault instanceof StaleRevisionException
                || fault instanceof CancellationException
                || fault instanceof UpdateAbortedException;
    }
}

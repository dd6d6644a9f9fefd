package org.modetune.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.modetune.api.InputException;
import org.modetune.api.update.UpdateAbortedException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** What the user is told when a command ends without a result. */
final class Faults {
    static final int FAILURE = 1;
    static final int BAD_INPUT = 2;

    private Faults() {}

    /** Prints one line and returns the exit status. */
    static int report(Throwable fault, Terminal terminal) {
        terminal.error(describe(fault));
        if (Boolean.getBoolean("modetune.debug")) {
            fault.printStackTrace(terminal.err());
        }
        return fault instanceof InputException || fault instanceof ParameterException ? BAD_INPUT : FAILURE;
    }

    private static String describe(Throwable fault) {
        if (fault instanceof InputException
                || fault instanceof UpdateAbortedException
                || fault instanceof OptionalFeatures.UnavailableException) {
            return String.valueOf(fault.getMessage());
        }
        if (fault instanceof ParameterException usage) {
            return usage.getMessage() + "; " + hint(usage);
        }
        if (fault instanceof CancellationException) {
            return "cancelled before there was a result";
        }
        if (fault instanceof IOException || fault instanceof UncheckedIOException) {
            return "cannot read or write a file: " + fault.getMessage();
        }
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MiB: make the problem smaller, or allow more with MODETUNE_OPTS=-Xmx<size>";
            }
        }
        return "internal error: " + fault + " (MODETUNE_OPTS=-Dmodetune.debug=true shows where)";
    }

    private static String hint(ParameterException fault) {
        if (fault instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            return "did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
        }
        return "see " + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help";
    }
}

package org.modetune.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.modetune.api.Progress;

/** Results go to standard output, and all else to standard error. Both are UTF-8. */
final class Terminal {
    /** Control characters and the marks that reorder text or break a line. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

    private static final String ERASE_LINE = "\r\033[K";
    private static final int PROGRESS_WIDTH = 79;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private boolean progressShown;

    Terminal(Writer out, Writer err, boolean interactive) {
        this.out = new PrintWriter(out, true);
        this.err = new PrintWriter(err, true);
        this.interactive = interactive;
    }

    /** Java cannot tell whether standard error is a terminal, so the start script does. */
    static Terminal standard() {
        return new Terminal(
                open(FileDescriptor.out), open(FileDescriptor.err), Boolean.getBoolean("modetune.terminal"));
    }

    private static Writer open(FileDescriptor descriptor) {
        return new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8);
    }

    /** Returns text from a user's file in a form that a terminal shows, on one line, and does not obey. */
    static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("?");
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    void error(String message) {
        note("modetune: " + message);
    }

    void warn(String message) {
        note("warning: " + message);
    }

    synchronized void note(String message) {
        clearProgress();
        err.println(printable(message));
    }

    /** Rewrites one line in place. A log file or a pipe gets nothing. */
    synchronized void show(Progress progress) {
        if (interactive) {
            StringBuilder tail = new StringBuilder();
            progress.value().ifPresent(value -> tail.append("  best ").append(Figures.significant(value)));
            progress.lowerBound().ifPresent(bound -> tail.append("  bound ").append(Figures.lowerBound(bound)));
            err.print(ERASE_LINE + shortened(printable(progress.phase()), PROGRESS_WIDTH - tail.length()) + tail);
            err.flush();
            progressShown = true;
        }
    }

    private static String shortened(String text, int width) {
        return text.length() <= width ? text : text.substring(0, width - 3) + "...";
    }

    synchronized void clearProgress() {
        if (progressShown) {
            err.print(ERASE_LINE);
            err.flush();
            progressShown = false;
        }
    }
}

package org.modetune.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.modetune.api.Progress;
import org.modetune.text.Lines;

/** Results go to standard output, and all else to standard error. Both are UTF-8. */
final class Terminal {
    static final String OUTPUT_FAILED = "cannot write to standard output";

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

    /** Tells whether standard input and output are both a terminal. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean hasKeyboard() {
        Console console = System.console();
        try {
            // Java 22 to 24 have a console even in a pipe, and this method to tell the difference.
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    private static Writer open(FileDescriptor descriptor) {
        return new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8);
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
        err.println(Lines.printable(message));
    }

    void prompt(String text) {
        out.print(text);
        out.flush();
    }

    /** Rewrites one line in place. A log file or a pipe gets nothing. */
    synchronized void show(Progress progress) {
        if (interactive) {
            String tail = Lines.figuresOf(progress);
            err.print(ERASE_LINE + shortened(Lines.printable(progress.phase()), PROGRESS_WIDTH - tail.length()) + tail);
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

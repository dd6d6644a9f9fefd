package org.modetune.cli;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;

/** Feeds lines to a Gogo session. Only this class names Gogo's types, so no other command needs Gogo. */
final class GogoConsole implements AutoCloseable {
    /** Gogo prints through streams of its own that hide a failed write. This one lies below them, and remembers it. */
    private final PrintStream commandOutput =
            new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);

    private final CommandSession session;
    private final Terminal terminal;
    private volatile boolean exited;
    private int status;

    GogoConsole(OptionalFeatures features, Terminal terminal) {
        this.terminal = terminal;
        session = features.service(ShellCommand.FEATURE, CommandProcessor.class)
                .createSession(InputStream.nullInputStream(), commandOutput, new FileOutputStream(FileDescriptor.err));
        session.put("SCOPE", "modetune:gogo:*");
        session.put("help", (Function) (caller, arguments) -> caller.execute("modetune:usage"));
        session.put("exit", (Function) (caller, arguments) -> exit());
    }

    private @Nullable Object exit() {
        exited = true;
        return null;
    }

    /** Opens a job's model, or says why not. The path is passed as a value, which Gogo does not parse. */
    void open(Path job) {
        try {
            if (!(session.get("modetune:open") instanceof Function open)) {
                throw new OptionalFeatures.UnavailableException(ShellCommand.FEATURE, "its commands are missing");
            }
            open.execute(session, new ArrayList<>(List.of(job.toString())));
        } catch (OptionalFeatures.UnavailableException missing) {
            throw missing;
        } catch (Exception refused) {
            terminal.warn("a sample is left out: " + describe(refused));
        }
    }

    /** Runs commands until {@code exit} or the end, and returns the exit status: that of a script's first failure. */
    int run(BufferedReader input, boolean typed) throws IOException {
        if (typed) {
            terminal.note("Type help for the commands, hosts for the models, and exit to leave.");
        }
        String pending = "";
        while (!exited) {
            if (typed) {
                terminal.prompt(pending.isEmpty() ? "modetune> " : "> ");
            }
            String line = input.readLine();
            if (line == null) {
                break;
            }
            pending = execute(pending + line) ? "" : pending + line + "\n";
        }
        if (!pending.isEmpty()) {
            fail(new InputException("the input ends before a quote or bracket is closed in: "
                    + pending.lines().findFirst().orElse("")));
        }
        if (commandOutput.checkError() && !terminal.out().checkError()) {
            fail(new IOException(Terminal.OUTPUT_FAILED));
        }
        if (typed && !exited) {
            terminal.note("");
        }
        return typed ? 0 : status;
    }

    /** Returns false if the command goes on in the next line. */
    private boolean execute(String command) {
        try {
            Object result = session.execute(command);
            session.put("_", result);
            if (result != null) {
                terminal.out().println(session.format(result, Converter.INSPECT));
            }
        } catch (EOFException unfinished) {
            return false;
        } catch (Exception fault) {
            fail(fault);
        }
        return true;
    }

    private void fail(Exception fault) {
        terminal.error(describe(fault));
        if (Boolean.getBoolean("modetune.debug")) {
            fault.printStackTrace(terminal.err());
        }
        if (status == 0) {
            // Gogo refuses a command or its arguments with the same kind of exception as we do.
            boolean badInput = fault instanceof IllegalArgumentException || fault.getCause() instanceof InputException;
            status = badInput ? Faults.BAD_INPUT : Faults.FAILURE;
        }
    }

    private static String describe(Exception fault) {
        String message = fault.getMessage();
        return message == null ? fault.toString() : message;
    }

    @Override
    public void close() {
        session.close();
    }
}

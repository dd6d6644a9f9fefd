package org.modetune.cli;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogListener;
import org.osgi.service.log.LogReaderService;

/** Shows the warnings and errors that Modetune's bundles send to the OSGi log, each once. */
final class LogNotices implements LogListener, AutoCloseable {
    private final LogReaderService log;
    private final Terminal terminal;
    private final Set<Long> shown = new HashSet<>();

    private LogNotices(LogReaderService log, Terminal terminal) {
        this.log = log;
        this.terminal = terminal;
    }

    static LogNotices follow(LogReaderService log, Terminal terminal) {
        LogNotices notices = new LogNotices(log, terminal);
        log.addLogListener(notices);
        return notices;
    }

    @Override
    public synchronized void logged(LogEntry entry) {
        if (LogLevel.WARN.implies(entry.getLogLevel())
                && entry.getLoggerName().startsWith("org.modetune.")
                && shown.add(entry.getSequence())) {
            terminal.error(entry.getMessage());
        }
    }

    /** Listeners are told on another thread, which may lag behind a short command. */
    @Override
    public void close() {
        log.removeLogListener(this);
        List<LogEntry> entries = Collections.list(log.getLog());
        Collections.reverse(entries);
        entries.forEach(this::logged);
    }
}

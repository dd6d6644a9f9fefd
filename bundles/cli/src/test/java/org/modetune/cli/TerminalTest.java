package org.modetune.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.util.OptionalDouble;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.modetune.api.Progress;
import org.modetune.api.update.UpdateAbortedException;

class TerminalTest {
    private final StringWriter err = new StringWriter();
    private final Progress progress = new Progress("Bounding", OptionalDouble.of(2), OptionalDouble.empty());

    private Terminal terminal(boolean interactive) {
        return new Terminal(new StringWriter(), err, interactive);
    }

    @Test
    void aUsersTextStaysOnOneLineAndCannotSteerTheTerminal() {
        terminal(false).warn("k\033[2J\n1");
        assertEquals("warning: k?[2J?1", err.toString().strip());
    }

    @Test
    void aLogFileGetsNoProgress() {
        terminal(false).show(progress);
        assertEquals("", err.toString());
    }

    @Test
    void aMessageReplacesTheProgressLine() {
        Terminal terminal = terminal(true);
        terminal.show(progress);
        terminal.note("done");
        assertEquals(
                "\r\033[KBounding  best 2.00000\r\033[Kdone", err.toString().stripTrailing());
    }

    @Test
    void aLongPhaseLeavesRoomForTheFigures() {
        terminal(true).show(new Progress("solving ".repeat(20), OptionalDouble.of(2), OptionalDouble.of(1)));
        assertTrue(err.toString().endsWith("...  best 2.00000  bound 1.00000"), err::toString);
    }

    @Test
    void anAbortedUpdateGetsItsReasonAndNoTalkOfAnInternalError() {
        assertEquals(1, Faults.report(new UpdateAbortedException("its global solver was stopped"), terminal(false)));
        assertEquals(
                "modetune: the update was ended because its global solver was stopped",
                err.toString().strip());
    }

    @Test
    void runningOutOfMemoryOnAnotherThreadGetsOneLineAndStatusOne() {
        assertEquals(1, Faults.report(new CompletionException(new OutOfMemoryError()), terminal(false)));
        assertEquals(1, err.toString().lines().count());
        assertTrue(err.toString().contains("out of memory"));
    }
}

package org.modetune.updating.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.modetune.api.InputException;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.linalg.Compute;
import org.modetune.updating.Fixtures;
import org.modetune.updating.model.ModalAnalysis;

class ClockTest {
    @Test
    void timeThatRunsOutBeforeTheFirstPointEndsTheUpdateWithAMessage() {
        long[] now = {0};
        Clock clock = new Clock(GlobalSolver.Monitor.NONE, Duration.ofSeconds(3), () -> now[0]);
        Compute compute = Fixtures.SERIAL.until(clock::shouldStop);
        InputException late = assertThrows(
                InputException.class,
                () -> clock.beforeFirstPoint(() -> {
                    clock.enter("computing the nominal modes");
                    now[0] = Duration.ofMillis(3001).toNanos();
                    return new ModalAnalysis(Fixtures.structure(Fixtures.chain(5, 1, 1)), new double[0])
                            .lowest(2, compute);
                }));
        assertEquals(
                "the time limit of 3 s ran out while computing the nominal modes, before there was a first point: raise solver.timeLimit",
                late.getMessage());
    }

    @Test
    void aLimitUnderTwoSecondsWaitsThatLongForTheFirstPointAndNoLonger() {
        long[] now = {0};
        Clock clock = new Clock(GlobalSolver.Monitor.NONE, Duration.ofMillis(1), () -> now[0]);
        now[0] = Duration.ofMillis(1999).toNanos();
        assertFalse(clock.shouldStop());
        now[0] = Duration.ofMillis(2001).toNanos();
        assertTrue(clock.shouldStop());
    }
}

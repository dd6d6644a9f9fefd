package org.modetune.sos;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.modetune.sdp.SdpSolution;

/** The time that a search has left, and whether an SDP can be solved in it. */
final class Budget {
    /** A solve takes some 15 to 40 iterations. */
    private static final int TYPICAL_ITERATIONS = 25;

    /** Operations a second for each thread that few machines exceed. Work that would need more is not begun. */
    private static final double BEST_SPEED = 5e10;

    /** A solve that took this many seconds shows the real speed, for a solve of typical length. */
    private static final double TELLING_SECONDS = 2;

    private static final double NANOS_A_SECOND = 1e9;

    private final long started = System.nanoTime();
    private final double allowedSeconds;
    private double speed;

    Budget(Duration timeLimit, int threads) {
        allowedSeconds = timeLimit.toSeconds() + timeLimit.toNanosPart() / NANOS_A_SECOND;
        speed = BEST_SPEED * threads;
    }

    boolean isSpent() {
        return secondsLeft() <= 0;
    }

    /**
     * Runs a solve, and learns the machine's speed from it.
     *
     * @throws CancellationException in place of starting one that could not end in time
     */
    SdpSolution spend(double operationsPerIteration, Supplier<SdpSolution> solve) {
        double operations = TYPICAL_ITERATIONS * operationsPerIteration;
        double before = secondsLeft();
        if (operations > speed * before) {
            throw new CancellationException("the relaxation would not be solved in time");
        }
        SdpSolution solution = solve.get();
        double seconds = before - secondsLeft();
        if (seconds > TELLING_SECONDS) {
            speed = operations / seconds;
        }
        return solution;
    }

    private double secondsLeft() {
        return allowedSeconds - (System.nanoTime() - started) / NANOS_A_SECOND;
    }
}

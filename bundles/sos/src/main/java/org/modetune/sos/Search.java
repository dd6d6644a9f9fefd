package org.modetune.sos;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.modetune.api.InputException;
import org.modetune.api.Progress;
import org.modetune.api.Vector;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.solver.GlobalSolution.Outcome;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.api.solver.Proof;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.solver.SolverSettings;
import org.modetune.linalg.Compute;
import org.modetune.linalg.TooLargeException;
import org.modetune.sdp.SdpProblem;
import org.modetune.sdp.SdpSettings;
import org.modetune.sdp.SdpSolution;
import org.modetune.sdp.SdpSolver;
import org.modetune.sdp.SdpStatus;

/** One solve: climbs the ladder of relaxations, keeping the best point and the best proof. */
final class Search {
    /** How often one relaxation is solved again: around a better point that it has revealed, or more exactly. */
    private static final int REPEATS = 3;

    private static final int TYPICAL_ITERATIONS = 25;

    /** A minimum this small beside the coefficients needs exact Gram matrices from the start. */
    private static final double DEEP = 1e-8;

    /** One this small is lost in their rounding, and larger relaxations only add to that. */
    private static final double TOO_DEEP = 1e-15;

    /** Operations a second for each thread that few machines exceed. Work that would need more is not begun. */
    private static final double BEST_SPEED = 5e10;

    /** A solve that took this many seconds shows the real speed, for a solve of typical length. */
    private static final double TELLING_SECONDS = 2;

    private final PolynomialProblem problem;
    private final SolverSettings settings;
    private final GlobalSolver.Monitor monitor;
    private final Compute compute;
    private final long started = System.nanoTime();
    private final double allowedSeconds;
    private SdpSettings sdpSettings = SdpSettings.defaults();

    private double speed;
    private double depth = 1;

    private Optional<double[]> point = Optional.empty();
    private double value = Double.POSITIVE_INFINITY;
    private Optional<Proof> proof = Optional.empty();
    private double bound;
    private Optional<GlobalSolution.Summary> summary = Optional.empty();

    Search(PolynomialProblem problem, SolverSettings settings, GlobalSolver.Monitor monitor, Compute compute) {
        this.problem = problem;
        this.settings = settings;
        this.monitor = monitor;
        speed = BEST_SPEED * compute.threads();
        if (problem.rest().termCount() == 0) {
            // A sum of squares is its own proof of the bound 0.
            proof = Optional.of(new Proof(Vector.of(), Vector.of(), List.of()));
        } else {
            bound = Double.NEGATIVE_INFINITY;
        }
        allowedSeconds = settings.timeLimit().toSeconds() + settings.timeLimit().toNanosPart() / 1e9;
        this.compute = compute.until(() -> monitor.isCancelled() || secondsLeft() <= 0);
    }

    GlobalSolution run() {
        Outcome outcome;
        try {
            outcome = climb();
        } catch (CancellationException stopped) {
            outcome = monitor.isCancelled() ? Outcome.CANCELLED : Outcome.OUT_OF_TIME;
        } catch (TooLargeException tooLarge) {
            if (settings.relaxation() == Relaxation.DENSE) {
                throw new InputException(tooLarge.getMessage() + ": choose the relaxation auto", tooLarge);
            }
            outcome = Outcome.TOO_LARGE;
        }
        return new GlobalSolution(isClosed() ? Outcome.CLOSED : outcome, point.map(Vector::of), proof, summary);
    }

    private Outcome climb() {
        Ladder ladder = new Ladder(problem, settings, compute);
        Optional<Ladder.Rung> rung = ladder.next();
        Polisher polisher = new Polisher(problem, compute);
        settings.start().ifPresent(start -> offer(polisher.polish(start.toArray())));
        for (int climbed = 1; rung.isPresent(); rung = ladder.next(), climbed++) {
            Optional<Outcome> ending = attempt(rung.get(), polisher);
            if (ending.isPresent()) {
                return ending.get();
            }
            if (depth < TOO_DEEP && climbed >= 2) {
                break;
            }
        }
        return Outcome.EXHAUSTED;
    }

    /** Solves one relaxation, and returns an outcome if there is no use in a tighter one. */
    private Optional<Outcome> attempt(Ladder.Rung rung, Polisher polisher) {
        for (int round = 0; round <= REPEATS; round++) {
            double centredOn = value;
            ShiftedProblem shifted = new ShiftedProblem(problem, point);
            depth = shifted.depth;
            sdpSettings = sdpSettings.withExactDual(sdpSettings.exactDual() || depth < DEEP);
            MomentProgram program = new MomentProgram(shifted, rung.bases(), compute);
            String description = rung.name() + " (" + program.size() + ")";
            Optional<SdpSolution> inTime = solve(program.sdp(), description);
            if (inTime.isEmpty()) {
                return Optional.of(Outcome.OUT_OF_TIME);
            }
            SdpSolution solution = inTime.get();
            if (solution.status() == SdpStatus.PRIMAL_INFEASIBLE && point.isEmpty()) {
                return Optional.of(Outcome.INFEASIBLE);
            }
            if (solution.status() == SdpStatus.DUAL_INFEASIBLE || solution.iterations() == 0) {
                break;
            }
            Moments moments = new Moments(program, solution);
            double estimate = program.objectiveFor(solution.dualObjective());
            record(description, estimate, program, solution, moments);
            for (double[] candidate : moments.candidates()) {
                offer(polisher.polish(candidate));
                if (isClosed()) {
                    break;
                }
            }
            report("solved the " + description);
            if (isClosed()) {
                return Optional.of(Outcome.CLOSED);
            }
            compute.checkpoint();
            if (point.isPresent() && !settings.isClosed(centredOn, value)) {
                continue;
            }
            boolean lostToRounding = solution.status() != SdpStatus.OPTIMAL
                    || !settings.isClosed(estimate, bound)
                    || settings.isClosed(value, estimate);
            if (!lostToRounding || sdpSettings.exactDual()) {
                break;
            }
            sdpSettings = sdpSettings.withExactDual(true);
        }
        compute.checkpoint();
        return Optional.empty();
    }

    /** Solves an SDP, unless it could not end in time. */
    private Optional<SdpSolution> solve(SdpProblem sdp, String description) {
        SdpSolver solver = new SdpSolver(sdpSettings);
        double operations = solver.operationsPerIteration(sdp, compute);
        double before = secondsLeft();
        if (TYPICAL_ITERATIONS * operations > speed * before) {
            return Optional.empty();
        }
        report("solving the " + description);
        SdpSolution solution = solver.solve(sdp, compute);
        double seconds = before - secondsLeft();
        if (seconds > TELLING_SECONDS) {
            speed = TYPICAL_ITERATIONS * operations / seconds;
        }
        return Optional.of(solution);
    }

    private void record(
            String description, double estimate, MomentProgram program, SdpSolution solution, Moments moments) {
        boolean improved = false;
        if (estimate > bound) {
            GramRounding.Proved proved = new GramRounding(program, solution, compute).bestProof(estimate);
            improved = proved.bound() > bound;
            if (improved) {
                bound = proved.bound();
                proof = Optional.of(proved.proof());
            }
        }
        if (improved || summary.isEmpty()) {
            Optional<String> sdpa = settings.export() ? Optional.of(program.toSdpa(description)) : Optional.empty();
            summary = Optional.of(new GlobalSolution.Summary(description, estimate, moments.isRankOne(), sdpa));
        }
    }

    private void offer(Optional<double[]> candidate) {
        double candidateValue = candidate.map(problem::objectiveAt).orElse(Double.POSITIVE_INFINITY);
        if (candidateValue < value) {
            value = candidateValue;
            point = candidate;
        }
    }

    private boolean isClosed() {
        return settings.isClosed(value, bound);
    }

    private double secondsLeft() {
        return allowedSeconds - (System.nanoTime() - started) / 1e9;
    }

    private void report(String phase) {
        monitor.report(new Progress(phase, ifFinite(value), ifFinite(bound)));
    }

    private static OptionalDouble ifFinite(double number) {
        return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    }
}

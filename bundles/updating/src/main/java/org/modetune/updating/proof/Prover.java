package org.modetune.updating.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modetune.api.Progress;
import org.modetune.api.Vector;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.api.solver.Proof;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.solver.SolverSettings;
import org.modetune.api.update.Objective;
import org.modetune.api.update.UpdateRequest;
import org.modetune.linalg.Compute;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.objective.residual.ResidualMisfit;
import org.modetune.updating.objective.weighted.WeightedMisfit;
import org.modetune.updating.proof.bound.Bound;
import org.modetune.updating.proof.bound.StandIn;
import org.modetune.updating.proof.format1.Condensation;
import org.modetune.updating.proof.format1.ReducedModel;
import org.modetune.updating.proof.minorant.ResidualPolynomial;
import org.modetune.updating.search.Descent;
import org.modetune.updating.search.Found;
import org.modetune.updating.search.Incumbent;
import org.modetune.updating.search.Interruption;
import org.modetune.updating.search.Starts;
import org.modetune.updating.search.Watch;

/** Has the global solver bound a misfit, checks what it returns, and follows it to any better point. */
public final class Prover {
    /** The solver closes a little more than the gap, which leaves room for the charges. */
    private static final double SOLVER_GAP = 0.99 * Evidence.GAP;

    /** A point of the solver's must be better by more than this share, or it is the same point. */
    private static final double IMPROVEMENT = 1e-12;

    /** Full-order searches from random points, against which a reduced model is checked. */
    private static final int CROSS_CHECKS = 4;

    private static final int MOST_REDUCTIONS = 3;

    /** A point that is better by this share is not one of the reduced model that was made around the last. */
    private static final double MOVED = 1e-7;

    /** It has no terms, and shows that a sum of squares is not negative. */
    private static final Proof EMPTY = new Proof(Vector.of(), Vector.of(), List.of());

    private final Misfit misfit;
    private final UpdateRequest request;
    private final GlobalSolver solver;
    private final Watch watch;
    private final Compute compute;
    private final Incumbent incumbent;
    private final Descent descent;
    private Bound bound = Bound.EVIDENT;
    private Ending ending = Ending.NOT_SOUGHT;
    private Optional<GlobalSolution.Summary> relaxation = Optional.empty();

    private Prover(Misfit misfit, Fit best, UpdateRequest request, GlobalSolver solver, Watch watch, Compute compute) {
        this.misfit = misfit;
        this.request = request;
        this.solver = solver;
        this.watch = watch;
        this.compute = compute;
        incumbent = new Incumbent(best, watch);
        descent = new Descent(misfit, misfit.problem().unknowns().bounds(), compute);
    }

    /** Tells whether the relaxation is to find the point by itself, as in the paper. */
    public static boolean takesNoStart(UpdateRequest request) {
        return request.objective() == Objective.RESIDUAL && request.relaxation() == Relaxation.DENSE;
    }

    /** Proves what the request asks for and time allows. An exact fit is its own proof. */
    public static Evidence run(
            Misfit misfit,
            Found found,
            UpdateRequest request,
            Optional<GlobalSolver> solver,
            Watch watch,
            Compute compute) {
        Fit best = found.best();
        if (found.interruption().isPresent()) {
            return Evidence.none(best, Ending.of(found.interruption().get()));
        }
        if (!request.objective().canBeBounded()
                || request.relaxation() == Relaxation.NONE
                || (best.isZero() && !request.export())) {
            return Evidence.none(best, Ending.NOT_SOUGHT);
        }
        return solver.map(present -> new Prover(misfit, best, request, present, watch, compute).evidence())
                .orElse(Evidence.none(best, Ending.NO_SOLVER));
    }

    private Evidence evidence() {
        Optional<Interruption> interruption = Interruption.during(watch, () -> {
            if (misfit instanceof ResidualMisfit residual) {
                boundResidual(residual);
            } else if (misfit instanceof WeightedMisfit weighted) {
                boundWeighted(weighted);
            }
        });
        return new Evidence(
                incumbent.best(), bound, interruption.map(Ending::of).orElse(ending), relaxation);
    }

    private void boundResidual(ResidualMisfit residual) {
        ending = Ending.TOO_LARGE;
        Optional<double[]> better = ResidualPolynomial.of(residual, incumbent.best(), compute)
                .flatMap(polynomial -> solve(polynomial, request.relaxation()));
        if (better.isPresent() || takesNoStart(request)) {
            descend(better.orElse(incumbent.best().theta()));
        }
    }

    private void boundWeighted(WeightedMisfit weighted) {
        watch.enter("condensing the model");
        Optional<Condensation.Attempt> condensed = Condensation.of(weighted, incumbent.best(), compute);
        if (condensed.isEmpty()) {
            boundReduced(weighted);
        } else if (condensed.get().minorant().isEmpty()) {
            bound = new Bound.OnModel(0, Optional.of(EMPTY));
            ending = Ending.ROUNDING;
        } else {
            solve(condensed.get().minorant().get(), sparseUnlessAsked()).ifPresent(this::descend);
        }
    }

    /** Dense relaxations of higher degree in unbounded variables would prove nothing, so {@code auto} leaves them out. */
    private Relaxation sparseUnlessAsked() {
        return request.relaxation() == Relaxation.AUTO ? Relaxation.SPARSE : request.relaxation();
    }

    private void boundReduced(WeightedMisfit weighted) {
        List<double[]> rivals = new ArrayList<>(List.of(incumbent.best().theta()));
        watch.enter("searching from other starts");
        Fit first = incumbent.best();
        for (double[] start : Starts.within(misfit.problem().unknowns().bounds(), CROSS_CHECKS, request.seed())) {
            rivals.add(descent.from(start, first, incumbent::offer).theta());
        }
        for (int round = 0; round < MOST_REDUCTIONS; round++) {
            watch.enter("reducing the model");
            Fit centre = incumbent.best();
            ending = Ending.TOO_LARGE;
            try {
                ReducedModel.around(weighted, centre, rivals, request.seed(), compute)
                        .flatMap(reduced -> solve(reduced, sparseUnlessAsked()))
                        .ifPresent(this::descend);
            } finally {
                if (hasLeft(centre)) {
                    bound = Bound.EVIDENT;
                    relaxation = Optional.empty();
                }
            }
            if (!hasLeft(centre)) {
                return;
            }
            rivals.add(centre.theta());
        }
    }

    private boolean hasLeft(Fit centre) {
        return incumbent.best().value() < (1 - MOVED) * centre.value();
    }

    /** Has a stand-in bounded, and returns the parameters of any better point that the solver came upon. */
    private Optional<double[]> solve(StandIn standIn, Relaxation allowed) {
        PolynomialProblem problem = standIn.problem();
        SolverSettings settings = SolverSettings.defaults()
                .withRelaxation(allowed)
                .withExport(request.export())
                .withGap(SOLVER_GAP, incumbent.best().roundingLevel())
                .withTimeLimit(watch.remaining())
                .withResources(compute.threads(), compute.memoryLimit());
        boolean started = !takesNoStart(request);
        GlobalSolution solution = solver.solve(
                problem, started ? settings.withStart(Vector.of(standIn.centre())) : settings, monitor(standIn));
        ending = Ending.of(solution.outcome());
        relaxation = solution.relaxation();
        Proof proof = solution.proof().orElse(EMPTY);
        if (relaxation.isPresent() || !proof.terms().isEmpty()) {
            bound = standIn.check(standIn.stored(proof));
        }
        double toBeat = problem.objectiveAt(standIn.centre());
        return solution.point()
                .map(Vector::toArray)
                .filter(point -> !started || problem.objectiveAt(point) < toBeat - IMPROVEMENT * Math.abs(toBeat))
                .map(standIn::thetaOf)
                .map(misfit.problem().unknowns()::clamped);
    }

    private GlobalSolver.Monitor monitor(StandIn standIn) {
        return new GlobalSolver.Monitor() {
            @Override
            public boolean isCancelled() {
                return watch.isCancelled();
            }

            @Override
            public void report(Progress progress) {
                standIn.announce(Math.max(0, progress.lowerBound().orElse(0)), watch);
                watch.enter(progress.phase());
            }
        };
    }

    /** The first step is taken even after a stop, so that what the solver found is not lost. */
    private void descend(double[] theta) {
        Fit known = incumbent.best();
        incumbent.offer(misfit.roughlyNear(known, theta, compute.until(() -> false)));
        descent.from(theta, known, incumbent::offer);
    }
}

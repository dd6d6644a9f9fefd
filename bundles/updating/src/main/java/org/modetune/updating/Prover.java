package org.modetune.updating;

import java.util.Optional;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.solver.SolverSettings;
import org.modetune.api.update.UpdateRequest;
import org.modetune.linalg.Compute;

/** An update's dealings with the global solver, and the evidence that has come of them. */
final class Prover {
    private final Optional<GlobalSolver> solver;
    private final UpdateRequest request;
    private final Incumbent incumbent;
    private final Compute compute;
    private Evidence evidence = Evidence.none(Evidence.Ending.NOT_SOUGHT);

    Prover(Optional<GlobalSolver> solver, UpdateRequest request, Incumbent incumbent, Compute compute) {
        this.solver = solver;
        this.request = request;
        this.incumbent = incumbent;
        this.compute = compute;
    }

    Evidence evidence() {
        return evidence;
    }

    boolean hasSolver() {
        return solver.isPresent();
    }

    /** Tells whether a relaxation should run now. An exact fit is its own proof. */
    boolean isWanted() {
        if (request.relaxation() == Relaxation.NONE || (incumbent.best().isZero() && !request.export())) {
            return false;
        }
        if (solver.isEmpty()) {
            end(Evidence.Ending.NO_SOLVER);
        }
        return solver.isPresent();
    }

    void end(Evidence.Ending ending) {
        evidence = evidence.endedBy(ending);
    }

    /** Drops a reduced model's evidence once the best point is no longer one of that model's. */
    void forget() {
        evidence = Evidence.none(evidence.ending());
    }

    /** Has a problem solved whose first variables are θ, and returns the θ of the solver's best point. */
    Optional<double[]> prove(
            PolynomialProblem problem,
            Optional<double[]> start,
            Relaxation relaxation,
            Optional<Evidence.Reduced> reduced) {
        SolverSettings settings = SolverSettings.defaults()
                .withRelaxation(relaxation)
                .withExport(request.export())
                .withGap(0.99 * Evidence.GAP, incumbent.best().roundingLevel())
                .withTimeLimit(incumbent.remaining())
                .withResources(compute.threads(), compute.memoryLimit());
        GlobalSolution solution = solver.orElseThrow()
                .solve(
                        problem,
                        start.map(Vector::of).map(settings::withStart).orElse(settings),
                        incumbent.forSolver(reduced.isEmpty()));
        evidence = Evidence.of(solution, problem, reduced);
        return solution.point()
                .map(Vector::toArray)
                .filter(point ->
                        start.isEmpty() || problem.objectiveAt(point) < (1 - 1e-12) * problem.objectiveAt(start.get()))
                .map(point -> IntStream.range(0, request.unknowns().size())
                        .mapToDouble(j -> problem.bounds().get(j).clamp(point[j]))
                        .toArray());
    }
}

package org.modetune.updating.proof.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.modetune.api.Progress;
import org.modetune.api.Vector;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.solver.Monomial;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.api.solver.Proof;
import org.modetune.api.solver.SolverSettings;
import org.modetune.api.update.UpdateRequest;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.search.Watch;

/** Puts polynomial problems to the global solver, within the update's time and resources. Thread-safe. */
public record SolverAccess(GlobalSolver solver, UpdateRequest request, Watch watch) {
    /** It has no terms, and shows that a sum of squares is not negative. */
    public static final Proof EMPTY = new Proof(Vector.of(), Vector.of(), List.of());

    /**
     * What the solver returned, and where it said that its last relaxation is lowest.
     *
     * @param components vectors on the basis whose outer products sum to about the relaxation's moments
     */
    public record Answer(GlobalSolution solution, List<Monomial> basis, List<Vector> components) {
        public Proof proof() {
            return solution.proof().orElse(EMPTY);
        }

        public Answer withProof(UnaryOperator<Proof> change) {
            return new Answer(
                    new GlobalSolution(
                            solution.outcome(),
                            solution.point(),
                            solution.proof().map(change),
                            solution.relaxation()),
                    basis,
                    components);
        }
    }

    /** Returns settings for all the time that is left, and for a computation's threads and memory. */
    public SolverSettings settings(Compute compute) {
        return SolverSettings.defaults()
                .withRelaxation(request.relaxation())
                .withExport(request.export())
                .withTimeLimit(watch.remaining())
                .withResources(compute.threads(), compute.memoryLimit());
    }

    public Answer solve(PolynomialProblem problem, SolverSettings settings, Compute compute) {
        List<Monomial> basis = new ArrayList<>();
        List<Vector> components = new ArrayList<>();
        GlobalSolution solution = solver.solve(problem, settings, new GlobalSolver.Monitor() {
            @Override
            public boolean isCancelled() {
                return compute.shouldStop();
            }

            @Override
            public void report(Progress progress) {
                watch.enter(progress.phase());
            }

            @Override
            public void relaxed(List<Monomial> newBasis, List<Vector> newComponents) {
                basis.clear();
                basis.addAll(newBasis);
                components.clear();
                components.addAll(newComponents);
            }
        });
        components.removeIf(
                component -> component.size() != basis.size() || !Double.isFinite(Vectors.norm(component.toArray())));
        return new Answer(solution, List.copyOf(basis), List.copyOf(components));
    }
}

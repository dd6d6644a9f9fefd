package org.modetune.sos;

import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.api.solver.SolverSettings;
import org.modetune.linalg.Compute;
import org.modetune.linalg.DenseKernels;

/**
 * Bounds a polynomial problem from below by sums of squares, and takes its minimiser from the dual moments: equations
 * (5) to (17) of Li, Dong and Wang (2018). It needs no starting point, but is quicker with a good one. Thread-safe.
 *
 * <p>A point counts as feasible if it violates no constraint by more than 1e-9 of that constraint's largest
 * coefficient. Bounds are met exactly.
 */
public final class SosSolver implements GlobalSolver {
    private final DenseKernels kernels;

    public SosSolver(DenseKernels kernels) {
        this.kernels = kernels;
    }

    @Override
    public boolean followsGoals() {
        return true;
    }

    @Override
    public GlobalSolution solve(PolynomialProblem problem, SolverSettings settings, Monitor monitor) {
        try (Compute compute = Compute.on(kernels, settings.threads())) {
            return new Search(problem, settings, monitor, compute.withMemoryLimit(settings.memoryLimit())).run();
        }
    }
}

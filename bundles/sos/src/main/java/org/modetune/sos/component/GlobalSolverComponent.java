package org.modetune.sos.component;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.api.solver.SolverSettings;
import org.modetune.linalg.DenseKernels;
import org.modetune.sos.SosSolver;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The SOS solver as a service, on the best dense kernels that are registered when a solve begins. */
@Component
public final class GlobalSolverComponent implements GlobalSolver {
    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    volatile @Nullable DenseKernels kernels;

    @Override
    public boolean followsGoals() {
        return true;
    }

    @Override
    public GlobalSolution solve(PolynomialProblem problem, SolverSettings settings, Monitor monitor) {
        return new SosSolver(Objects.requireNonNullElse(kernels, DenseKernels.pureJava()))
                .solve(problem, settings, monitor);
    }
}

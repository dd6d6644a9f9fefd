package org.modetune.updating.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.numerics.Linearisation;
import org.modetune.updating.objective.Fit;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/** The convex case, equation (20): with every DOF measured, the Gauss-Newton model is the objective itself. */
public final class BoundedQp {
    private BoundedQp() {}

    /** Returns the minimiser by ojAlgo's active-set solver, unless that fails. */
    public static Optional<double[]> minimise(Fit fit, List<Bounds> bounds, Compute compute) {
        Linearisation model = fit.linearise(compute);
        double[] origin = fit.theta();
        double unit = Math.max(Vectors.maxAbs(model.curvature()), Double.MIN_NORMAL);
        int n = model.size();
        ConvexSolver.Builder problem = ConvexSolver.newBuilder(n);
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                problem.objective(i, j, model.curvature()[i * n + j] / unit);
            }
            // ojAlgo minimises ½xᵀQx − cᵀx subject to Ax ≤ b.
            problem.objective(j, -model.slope()[j] / unit);
            double[] row = new double[n];
            row[j] = 1;
            problem.inequality(bounds.get(j).upper() - origin[j], row.clone());
            problem.inequality(origin[j] - bounds.get(j).lower(), Vectors.scale(row, -1));
        }
        Optimisation.Result result = problem.build().solve();
        if (!result.getState().isFeasible()) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, n)
                .mapToDouble(j -> bounds.get(j).clamp(origin[j] + result.doubleValue(j)))
                .toArray());
    }
}

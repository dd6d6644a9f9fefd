package org.modetune.sos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.solver.Monomial;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;

/** The principal components of a relaxation's largest moment matrix, in the problem's own variables. */
final class MomentComponents {
    private static final int MOST = 24;

    private final ShiftedProblem problem;
    private final Map<Monomial, Integer> places = new HashMap<>();

    private MomentComponents(ShiftedProblem problem, List<Monomial> basis) {
        this.problem = problem;
        basis.forEach(monomial -> places.put(monomial, places.size()));
    }

    static void tell(SolvedRelaxation relaxation, GlobalSolver.Monitor monitor, Compute compute) {
        List<GramBlock> blocks = relaxation.program().blocks;
        int largest = IntStream.range(0, blocks.size())
                .boxed()
                .max(Comparator.comparingInt(b -> blocks.get(b).basis().size()))
                .orElseThrow();
        List<Monomial> basis = blocks.get(largest).basis();
        int size = basis.size();
        double[] axes = relaxation.solution().primalMatrix(largest);
        if (!Double.isFinite(Vectors.norm(axes))) {
            return;
        }
        double[] variances = compute.kernels().eigen(size, axes);
        MomentComponents moments = new MomentComponents(relaxation.program().problem, basis);
        List<Vector> components = new ArrayList<>();
        for (int k = size - 1; k >= Math.max(0, size - MOST) && variances[k] > 0; k--) {
            double[] shifted =
                    Vectors.scale(Arrays.copyOfRange(axes, k * size, (k + 1) * size), Math.sqrt(variances[k]));
            components.add(Vector.of(basis.stream()
                    .mapToDouble(monomial -> moments.unshifted(monomial, 0, Monomial.ONE, shifted))
                    .toArray()));
        }
        monitor.relaxed(basis, components);
    }

    /** Multiplies out x = centre + scale · d in a monomial's factors from {@code next} on. The basis holds all divisors. */
    private double unshifted(Monomial monomial, int next, Monomial soFar, double[] shifted) {
        if (next == monomial.degree()) {
            return shifted[Objects.requireNonNull(places.get(soFar))];
        }
        int k = monomial.factor(next);
        return problem.centre[k] * unshifted(monomial, next + 1, soFar, shifted)
                + problem.scale[k] * unshifted(monomial, next + 1, soFar.times(Monomial.of(k)), shifted);
    }
}

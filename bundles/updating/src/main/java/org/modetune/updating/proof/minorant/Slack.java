package org.modetune.updating.proof.minorant;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.linalg.CholeskyPattern;
import org.modetune.linalg.Compute;
import org.modetune.linalg.SparseMatrix;
import org.modetune.updating.numerics.extended.Ball;
import org.modetune.updating.numerics.extended.Elimination;
import org.modetune.updating.numerics.extended.QuadraticForm;

/**
 * A diagonal matrix S with which what a {@link KeptPart} leaves over is proved semidefinite: X⊥ + S ⪰ 0.
 *
 * <p>Even where X⊥ should be so by construction, rounding makes it slightly indefinite. S is a multiple of the diagonal of
 * X, the least of a series for which a factorisation proves the claim. If X⊥ is truly indefinite, S is large and the
 * bound is weak, but true.
 */
public final class Slack {

    private static final double STEP = 10;

    /** With this multiple of its diagonal, even a dense indefinite matrix is dominated. */
    private static final double LARGEST_SHARE = 1e4;

    private final SparseMatrix matrix;
    private final KeptPart part;
    private final List<Ball[]> forces;

    /** The DOFs that X or G has entries at, in the order of elimination, and the place of each DOF among those. */
    private final int[] support;

    private final int[] place;
    private final double[] weights;

    private Slack(SparseMatrix matrix, KeptPart part, List<Ball[]> forces, CholeskyPattern order) {
        this.matrix = matrix;
        this.part = part;
        this.forces = forces;
        BitSet dofs = new BitSet();
        Arrays.stream(matrix.nonzeroRows()).forEach(dofs::set);
        forces.forEach(force ->
                IntStream.range(0, force.length).filter(i -> !force[i].isZero()).forEach(dofs::set));
        support = dofs.stream()
                .boxed()
                .sorted(Comparator.comparingInt(order::positionOf))
                .mapToInt(Integer::intValue)
                .toArray();
        place = new int[matrix.rowCount()];
        IntStream.range(0, support.length).forEach(k -> place[support[k]] = k);
        double[] diagonal = matrix.diagonal();
        double[] largest = {0};
        matrix.forEachEntry((row, column, value) -> largest[0] = Math.max(largest[0], Math.abs(value)));
        weights = Arrays.stream(support)
                .mapToDouble(i -> diagonal[i] != 0 ? Math.abs(diagonal[i]) : largest[0])
                .toArray();
    }

    /** S itself, and the multiple of the diagonal of X that it is. */
    public record Proved(double share, Vector diagonal) {}

    /** Returns about the least S, from a share on, with which a matrix as a whole is semidefinite; or zero if none will do. */
    public static Proved ofWhole(SparseMatrix matrix, double first, CholeskyPattern order, Compute compute) {
        return of(matrix, new KeptPart(List.of(), List.of(), 1, first), List.of(), order, compute)
                .orElse(new Proved(first, Vector.of(new double[matrix.rowCount()])));
    }

    /** Returns S, unless none could be proved. */
    static Optional<Proved> of(
            SparseMatrix matrix, KeptPart part, List<Ball[]> forces, CholeskyPattern order, Compute compute) {
        Slack slack = new Slack(matrix, part, forces, order);
        for (double share = part.slack(); share > 0 && share <= LARGEST_SHARE; share *= STEP) {
            double[] diagonal = slack.diagonal(share);
            if (slack.suffices(diagonal, compute)) {
                return Optional.of(new Proved(share, Vector.of(diagonal)));
            }
        }
        return Optional.empty();
    }

    private double[] diagonal(double share) {
        double[] diagonal = new double[matrix.rowCount()];
        IntStream.range(0, support.length).forEach(k -> diagonal[support[k]] = share * weights[k]);
        return diagonal;
    }

    /** X⊥ + S is the Schur complement of Σ in [X + S, G; Gᵀ, Σ], and their positive eigenvalues add up. */
    private boolean suffices(double[] diagonal, Compute compute) {
        double[] sizes = Arrays.copyOf(weights, support.length + forces.size());
        QuadraticForm form = new QuadraticForm(sizes);
        form.addSquare(matrix, dof -> place[dof], Ball.ONE);
        IntStream.range(0, support.length).forEach(k -> form.addSquare(k, Ball.of(diagonal[support[k]])));
        int positive = support.length;
        for (int l = 0; l < forces.size(); l++) {
            for (int k = 0; k < support.length; k++) {
                form.addEntry(k, support.length + l, forces.get(l)[support[k]]);
            }
            form.addSquare(support.length + l, part.forces().get(l).sign());
            positive += part.forces().get(l).isNegative() ? 0 : 1;
        }
        int needed = positive;
        return Elimination.of(form, form.size(), compute)
                .filter(elimination -> elimination.positiveCount() == needed)
                .isPresent();
    }
}

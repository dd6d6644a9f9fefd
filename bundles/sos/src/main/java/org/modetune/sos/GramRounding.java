package org.modetune.sos;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.api.solver.Proof;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.sdp.SdpSolution;

/**
 * Turns the SDP solver's Gram matrices into a proof.
 *
 * <p>Each matrix is factored as LLᵀ, which makes its polynomial a sum of squares whatever the rounding. Before that, a
 * small margin is taken off the diagonal. It stays in the checker's remainder as positive multiples of squares, and pays
 * for the rounding of all other terms, on unbounded variables too. At the centre the margin costs nothing.
 */
final class GramRounding {
    /** Shares of the diagonal entries of single variables, in the order in which they are tried. */
    private static final double[] MARGINS = {1e-6, 1e-9, 1e-3, 1e-12};

    /** The share for the other monomials, whose rows are often nearly dependent. */
    private static final double PRODUCT_MARGIN = 1e-4;

    /** A proof that gives away less than this share of the objective is not improved on. */
    private static final double TOLERABLE_LOSS = 1e-7;

    /** A smaller share of a diagonal entry is lost in its rounding. */
    private static final double LEAST_SHARE = 1e-15;

    /** A margin that leaves no definite matrix is cut by this. Each try is a factorisation, so the steps are long. */
    private static final double MARGIN_FALL = 30;

    /** A matrix that cannot spare any margin has its diagonal lifted instead, by this much more at each try. */
    private static final double LIFT_RISE = 100;

    /** One that needs this share is indefinite by more than the SDP solver's error, and is left out of the proof. */
    private static final double MOST_LIFT = 1e-6;

    record Proved(Proof proof, double bound) {}

    private final MomentProgram program;
    private final SdpSolution solution;
    private final Compute compute;

    GramRounding(MomentProgram program, SdpSolution solution, Compute compute) {
        this.program = program;
        this.solution = solution;
        this.compute = compute;
    }

    /** Returns the proof that comes closest to the solver's own estimate of the bound, or is good enough. */
    Proved bestProof(double estimate, double enough) {
        Proved best = proof(MARGINS[0]);
        for (int k = 1; k < MARGINS.length; k++) {
            if (best.bound >= Math.min(enough, estimate - TOLERABLE_LOSS * program.problem.unit)
                    || compute.shouldStop()) {
                break;
            }
            Proved next = proof(MARGINS[k]);
            best = next.bound > best.bound ? next : best;
        }
        return best;
    }

    private Proved proof(double margin) {
        List<Proof.Term> terms = IntStream.range(0, program.blocks.size())
                .mapToObj(b -> term(b, margin))
                .toList();
        Proof proof = new Proof(Vector.of(program.problem.centre), Vector.of(program.problem.scale), terms);
        return new Proved(proof, proof.lowerBound(program.problem.original));
    }

    private Proof.Term term(int b, double wanted) {
        GramBlock block = program.blocks.get(b);
        boolean plain = block.multiplier() == Proof.Multiplier.ONE;
        double[] gram = Vectors.scale(solution.dualMatrix(b), program.problem.unit * MomentProgram.weight(block));
        // Without a multiplier, the square that holds the constant alone is left out: it is slack in the bound.
        int count = block.basis().size() - (plain ? 1 : 0);
        Optional<List<Vector>> roots = Optional.empty();
        for (double margin = plain ? wanted : 0; roots.isEmpty() && margin > LEAST_SHARE; margin /= MARGIN_FALL) {
            double share = margin;
            roots = factor(gram, block, count, share, PRODUCT_MARGIN * share)
                    .or(() -> factor(gram, block, count, share, 0));
        }
        for (double lift = 0; roots.isEmpty() && lift < MOST_LIFT; lift = Math.max(LEAST_SHARE, LIFT_RISE * lift)) {
            roots = factor(gram, block, count, -lift, -lift);
        }
        return new Proof.Term(block.multiplier(), block.index(), block.basis(), roots.orElse(List.of()));
    }

    /** Eliminates the last {@code count} monomials, from the last down, so that each root ends in zeros. */
    private Optional<List<Vector>> factor(
            double[] gram, GramBlock block, int count, double margin, double productMargin) {
        int n = block.basis().size();
        double[] panel = new double[n * count];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < count; j++) {
                double share = i != j ? 0 : block.basis().get(n - 1 - i).degree() == 1 ? margin : productMargin;
                panel[i * count + j] = (1 - share) * gram[(n - 1 - i) * n + n - 1 - j];
            }
        }
        if (!compute.kernels().cholesky(n, count, panel)) {
            return Optional.empty();
        }
        List<Vector> roots = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            double[] root = new double[n - j];
            for (int i = j; i < n; i++) {
                root[n - 1 - i] = panel[i * count + j];
            }
            roots.add(Vector.of(root));
        }
        return Optional.of(roots);
    }
}

package org.modetune.sdp;

import java.util.ArrayList;
import java.util.List;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.Vectors;

/**
 * The linearised optimality conditions at one iterate, factored once for the predictor and the corrector.
 *
 * <p>With R the primal residual and a target T for the next Y, a direction has ΔX = Σ FᵢΔxᵢ + R and
 * Y + ΔY = T − X⁻¹ ΔX Y, made symmetric. The equalities Fᵢ • (Y + ΔY) = cᵢ then determine Δx.
 */
final class NewtonSystem {
    /** A primal infeasibility below this is rounding, and not worth two products for each block. */
    private static final double FEASIBLE = 1e-14;

    private static final int MAX_REFINEMENTS = 10;

    private final Blockwise blocks;
    private final SdpProblem problem;
    private final SchurComplement schur;
    private final Iterate iterate;
    private final Residuals residuals;
    private final boolean feasible;
    private final double[][] inverse;

    /** −X⁻¹RY, which is the predictor's whole target. */
    private final double[][] affineTarget;

    NewtonSystem(Blockwise blocks, SchurComplement schur, Iterate iterate, Residuals residuals) {
        this.blocks = blocks;
        this.problem = blocks.problem;
        this.schur = schur;
        this.iterate = iterate;
        this.residuals = residuals;
        feasible = residuals.primalInfeasibility() < FEASIBLE;
        inverse = new double[problem.blockCount()][];
        affineTarget = blocks.map(b -> {
            inverse[b] = invert(problem.blockSize(b), iterate.primal[b], blocks.compute.kernels());
            return feasible
                    ? new double[inverse[b].length]
                    : blocks.symmetricProduct(b, -1, inverse[b], residuals.primal[b], iterate.dual[b]);
        });
        schur.factor(inverse, iterate.dual);
    }

    private static double[] invert(int size, double[] matrix, DenseKernels kernels) {
        double[] inverse = matrix.clone();
        if (!kernels.cholesky(size, size, inverse)) {
            throw new BreakdownException("X");
        }
        kernels.invertFromCholesky(size, inverse);
        return inverse;
    }

    /** Returns the step that aims straight at the optimum, as far as the cone allows. */
    Iterate.Step predictor() {
        return StepLength.along(blocks, iterate, direction(affineTarget, 0), 1, StepLength.ROUGH);
    }

    /** Returns a step that is centred by how far the predictor got, and corrected for its second-order term. */
    Iterate.Step corrector(Iterate.Step predictor) {
        double reach = predictor.shorterLength();
        double reduction = Math.max(0, iterate.complementarityAfter(predictor) / residuals.complementarity);
        double centring = Math.min(1, Math.pow(reduction, Math.max(1, 3 * reach * reach)));
        double mu = centring * residuals.complementarity / problem.order();
        Iterate affine = predictor.direction();
        double[][] target = blocks.map(b -> {
            double[] sum = blocks.symmetricProduct(b, -1, inverse[b], affine.primal[b], affine.dual[b]);
            Vectors.add(sum, mu, inverse[b]);
            Vectors.add(sum, 1, affineTarget[b]);
            return sum;
        });
        return StepLength.along(
                blocks, iterate, direction(target, MAX_REFINEMENTS), 0.9 + 0.09 * reach, StepLength.FINE);
    }

    private Iterate direction(double[][] target, int refinements) {
        double[] dx = schur.solve(violation(target));
        double[][] nextDual = blocks.map(b -> {
            double[] next = response(b, dx);
            Vectors.add(next, 1, target[b]);
            return next;
        });
        if (refinements > 0) {
            refine(dx, nextDual, refinements);
        }
        double[][] primal = blocks.map(b -> {
            Vectors.add(nextDual[b], -1, iterate.dual[b]);
            double[] change = problem.blocks.get(b).combine(dx, 0);
            if (!feasible) {
                Vectors.add(change, 1, residuals.primal[b]);
            }
            return change;
        });
        return new Iterate(dx, primal, nextDual);
    }

    private double[] violation(double[][] dual) {
        return Blockwise.sum(problem.innerProducts(dual), -1, problem.cost);
    }

    /** Returns the change of one block of Y that goes with a change of x. */
    private double[] response(int b, double[] dx) {
        return blocks.symmetricProduct(b, -1, inverse[b], problem.blocks.get(b).combine(dx, 0), iterate.dual[b]);
    }

    /**
     * Near the optimum the Schur complement is so ill-conditioned that a plain solve spoils dual feasibility. This
     * restores it by conjugate residuals on the unassembled operator, with the factor as the preconditioner.
     */
    private void refine(double[] dx, double[][] nextDual, int limit) {
        double[] violation = violation(nextDual);
        double acceptable = acceptableViolation();
        List<Iterate> corrections = new ArrayList<>();
        List<double[]> effects = new ArrayList<>();
        while (corrections.size() < limit && Vectors.norm(violation) > acceptable) {
            double[] correction = schur.solve(violation);
            double[][] response = blocks.map(b -> response(b, correction));
            double[] effect = problem.innerProducts(response);
            for (int k = 0; k < effects.size(); k++) {
                double overlap = Vectors.dot(effect, effects.get(k)) / Vectors.dot(effects.get(k), effects.get(k));
                Vectors.add(effect, -overlap, effects.get(k));
                add(correction, response, -overlap, corrections.get(k));
            }
            double length = -Vectors.dot(violation, effect) / Vectors.dot(effect, effect);
            if (!Double.isFinite(length)) {
                return;
            }
            corrections.add(new Iterate(correction, response, response));
            effects.add(effect);
            add(dx, nextDual, length, corrections.get(corrections.size() - 1));
            Vectors.add(violation, length, effect);
        }
    }

    /** A violation matters once it shifts the objective by a noticeable share of the gap, or nears the tolerance. */
    private double acceptableViolation() {
        double harmless = Math.min(
                1e-3 * residuals.complementarity / (1 + Vectors.maxAbs(iterate.x)), 1e-9 * (1 + residuals.costNorm));
        return Math.max(Math.max(harmless, 1e-15 * residuals.costNorm), 0.1 * residuals.dualNorm);
    }

    private void add(double[] x, double[][] dual, double factor, Iterate correction) {
        Vectors.add(x, factor, correction.x);
        blocks.forEach(b -> Vectors.add(dual[b], factor, correction.dual[b]));
    }
}

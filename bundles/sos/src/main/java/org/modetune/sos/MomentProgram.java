package org.modetune.sos;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.modetune.api.solver.Monomial;
import org.modetune.api.solver.Polynomial;
import org.modetune.linalg.Compute;
import org.modetune.sdp.SdpProblem;
import org.modetune.sdp.SdpaFormat;

/**
 * A relaxation as an SDP. Its primal is the moment problem, equation (16), whose variables are the moments other than
 * y₀ = 1. Its dual is the sum-of-squares problem, equation (13), whose matrices are the Gram matrices.
 */
final class MomentProgram {
    /**
     * The share of each unbounded variable's square that is kept from the SDP. The checker can charge rounding on such
     * a variable to nothing else. It is far above that rounding, and far below the gap that counts as closed.
     */
    private static final double MARGIN = 1e-7;

    /** A multiplier within this factor of 1 does the SDP's conditioning no harm, and keeps its own coefficients. */
    private static final double WELL_SCALED = 10;

    final ShiftedProblem problem;
    final List<GramBlock> blocks;

    /** The SDP's variable for each monomial but 1. */
    final Map<Monomial, Integer> moments = new LinkedHashMap<>();

    private final SdpProblem sdp;
    private final double constant;

    MomentProgram(ShiftedProblem problem, List<Basis> bases, Compute compute) {
        this(problem, compute, GramBlock.over(problem, bases));
    }

    MomentProgram(ShiftedProblem problem, Compute compute, List<GramBlock> blocks) {
        this.problem = problem;
        this.blocks = blocks;
        SdpProblem.Builder builder = SdpProblem.builder();
        Polynomial objective = lessMargin(problem);
        constant = objective.valueAt(new double[problem.centre.length]);
        for (int term = 0; term < objective.termCount(); term++) {
            if (objective.monomial(term).degree() > 0) {
                moments.put(objective.monomial(term), builder.addVariable(objective.coefficient(term) / problem.unit));
            }
        }
        for (GramBlock block : blocks) {
            addSelectionMatrices(block, builder, compute);
        }
        sdp = builder.build();
    }

    /** Returns the objective less a small square of each unbounded variable, which the proof needs to spare. */
    private static Polynomial lessMargin(ShiftedProblem problem) {
        Polynomial.Builder sum = Polynomial.builder();
        for (int term = 0; term < problem.objective.termCount(); term++) {
            Monomial monomial = problem.objective.monomial(term);
            double coefficient = problem.objective.coefficient(term);
            boolean spares = monomial.degree() == 2
                    && monomial.factor(0) == monomial.factor(1)
                    && !problem.original.bounds().get(monomial.factor(0)).isFinite();
            sum.add(coefficient - (spares ? MARGIN * Math.min(problem.unit, Math.abs(coefficient)) : 0), monomial);
        }
        return sum.build();
    }

    /** Adds a block's part of A_α and B_α for every α. */
    private void addSelectionMatrices(GramBlock block, SdpProblem.Builder builder, Compute compute) {
        List<Monomial> basis = block.basis();
        Polynomial multiplier = block.polynomial();
        double weight = weight(block);
        int b = builder.addBlock(basis.size());
        for (int i = 0; i < basis.size(); i++) {
            compute.checkpoint();
            for (int j = 0; j <= i; j++) {
                Monomial entry = basis.get(i).times(basis.get(j));
                for (int term = 0; term < multiplier.termCount(); term++) {
                    Monomial monomial = entry.times(multiplier.monomial(term));
                    double coefficient = weight * multiplier.coefficient(term);
                    if (monomial.degree() == 0) {
                        builder.addConstant(b, i, j, -coefficient);
                    } else {
                        builder.addCoefficient(
                                moments.computeIfAbsent(monomial, key -> builder.addVariable(0)), b, i, j, coefficient);
                    }
                }
            }
        }
    }

    /** Returns the factor on a block's multiplier in the SDP: 1, unless its coefficients are far from 1. */
    static double weight(GramBlock block) {
        double largest = ShiftedProblem.largestCoefficient(block.polynomial());
        return largest > 1 / WELL_SCALED && largest < WELL_SCALED ? 1 : 1 / largest;
    }

    SdpProblem sdp() {
        return sdp;
    }

    /** Returns the problem's objective for a value of the SDP's. */
    double objectiveFor(double sdpObjective) {
        return constant + problem.unit * sdpObjective;
    }

    /** Returns the SDP's objective for a value of the problem's. */
    double sdpObjectiveFor(double objective) {
        return (objective - constant) / problem.unit;
    }

    String size() {
        int largest =
                blocks.stream().mapToInt(block -> block.basis().size()).max().orElse(0);
        return String.format(
                Locale.ROOT, "%,d moments, %,d blocks of up to %d rows", moments.size(), blocks.size(), largest);
    }

    String toSdpa(String description) {
        StringBuilder text = new StringBuilder();
        try {
            SdpaFormat.write(
                    sdp,
                    "Modetune " + description + ". Bound = " + constant + " + " + problem.unit + " * optimum",
                    text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }
}

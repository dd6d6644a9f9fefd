package org.modetune.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The problem with each variable scaled so that its matrix has a norm near 1. The factors are powers of two, so scaling
 * adds no rounding.
 */
final class ScaledForm implements Form {
    private final SdpProblem problem;
    private final double[] scale;

    private ScaledForm(SdpProblem problem, double[] scale) {
        this.problem = problem;
        this.scale = scale;
    }

    static ScaledForm of(SdpProblem given) {
        double[] largest = new double[given.variableCount()];
        for (Block block : given.blocks) {
            for (int e = block.firstCoefficient; e < block.entryCount(); e++) {
                largest[block.variable[e]] = Math.max(largest[block.variable[e]], Math.abs(block.value[e]));
            }
        }
        double[] scale = Arrays.stream(largest)
                .map(entry -> entry > 0 ? Math.scalb(1.0, -Math.getExponent(entry)) : 1)
                .toArray();
        double[] cost = new double[scale.length];
        Arrays.setAll(cost, i -> given.cost[i] * scale[i]);
        List<Block> blocks = new ArrayList<>();
        for (Block block : given.blocks) {
            double[] values = block.value.clone();
            for (int e = block.firstCoefficient; e < values.length; e++) {
                values[e] *= scale[block.variable[e]];
            }
            blocks.add(new Block(block.size, block.variable, block.row, block.column, values));
        }
        return new ScaledForm(new SdpProblem(cost, blocks, given.offset), scale);
    }

    @Override
    public SdpProblem problem() {
        return problem;
    }

    @Override
    public Iterate restore(Iterate point) {
        double[] x = new double[scale.length];
        Arrays.setAll(x, i -> point.x[i] * scale[i]);
        return new Iterate(x, point.primal, point.dual);
    }

    @Override
    public boolean swapsSides() {
        return false;
    }
}

package org.modetune.sdp;

/** A point (x, X, Y), or a direction from one. Nothing changes its arrays once it is made. */
final class Iterate {
    final double[] x;
    final double[][] primal;
    final double[][] dual;

    /** A direction, and how far to follow it on each side. */
    record Step(Iterate direction, double primalLength, double dualLength) {
        double shorterLength() {
            return Math.min(primalLength, dualLength);
        }
    }

    Iterate(double[] x, double[][] primal, double[][] dual) {
        this.x = x;
        this.primal = primal;
        this.dual = dual;
    }

    /** Multiples of the identity that are large beside the data, after Toh, Todd and Tütüncü (1999). */
    static Iterate startingPoint(SdpProblem problem) {
        double[][] primal = new double[problem.blockCount()][];
        double[][] dual = new double[problem.blockCount()][];
        for (int b = 0; b < primal.length; b++) {
            Block block = problem.blocks.get(b);
            double primalSize = Math.max(10, Math.sqrt(block.size));
            double dualSize = primalSize;
            double squares = 0;
            for (int e = 0; e < block.entryCount(); e++) {
                squares += block.multiplicity(e) * block.value[e] * block.value[e];
                int variable = block.variable[e];
                if (e + 1 == block.entryCount() || block.variable[e + 1] != variable) {
                    double norm = Math.sqrt(squares);
                    double cost = variable == Block.CONSTANT ? 0 : Math.abs(problem.cost[variable]);
                    primalSize = Math.max(primalSize, norm);
                    dualSize = Math.max(dualSize, block.size * (1 + cost) / (1 + norm));
                    squares = 0;
                }
            }
            primal[b] = identity(block.size, primalSize);
            dual[b] = identity(block.size, dualSize);
        }
        return new Iterate(new double[problem.variableCount()], primal, dual);
    }

    private static double[] identity(int size, double factor) {
        double[] matrix = new double[size * size];
        for (int i = 0; i < size; i++) {
            matrix[i * (size + 1)] = factor;
        }
        return matrix;
    }

    Iterate advance(Blockwise blocks, Step step) {
        Iterate next = new Iterate(
                Blockwise.sum(x, step.primalLength, step.direction.x),
                new double[primal.length][],
                new double[dual.length][]);
        blocks.forEach(b -> {
            next.primal[b] = Blockwise.sum(primal[b], step.primalLength, step.direction.primal[b]);
            next.dual[b] = Blockwise.sum(dual[b], step.dualLength, step.direction.dual[b]);
        });
        return next;
    }

    /** Returns X • Y after a step. */
    double complementarityAfter(Step step) {
        Iterate direction = step.direction;
        return Blockwise.inner(primal, dual)
                + step.primalLength * Blockwise.inner(direction.primal, dual)
                + step.dualLength * Blockwise.inner(primal, direction.dual)
                + step.primalLength * step.dualLength * Blockwise.inner(direction.primal, direction.dual);
    }
}

package org.modetune.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.linalg.CholeskyPattern;
import org.modetune.linalg.Compute;
import org.modetune.linalg.SparseCholesky;

/** The matrix Bᵢⱼ = Fᵢ • X⁻¹FⱼY of the Newton equations, assembled straight into its sparse factor. */
final class SchurComplement {
    private static final double FIRST_DAMPING = 1e-15;
    private static final double LAST_DAMPING = 1e-4;

    /** The diagonal entry of a variable that occurs in no block: any cost sends it off along a ray. */
    private static final double EMPTY_DIAGONAL = 1e-30;

    private final Blockwise blocks;
    private final Compute compute;
    private final SparseCholesky matrix;
    private final List<BlockAssembler> assemblers;
    private final List<BlockAssembler.Scratch> scratch;

    /** Threads assemble disjoint ranges of rows. For each range, what each block has in it. */
    private final List<List<Share>> ranges = new ArrayList<>();

    private final double work;
    private final double factorOperations;
    private final double solveOperations;

    /** The share of the diagonal that is added to keep the factorisation from breaking down. */
    private double damping;

    private record Share(int block, int from, int to) {}

    SchurComplement(Blockwise blocks, CholeskyPattern pattern) {
        this.blocks = blocks;
        compute = blocks.compute;
        matrix = new SparseCholesky(pattern, compute);
        assemblers = IntStream.range(0, blocks.problem.blockCount())
                .mapToObj(b -> blocks.problem.blocks.get(b).without(blocks.operator(b).wide))
                .map(block -> new BlockAssembler(block, pattern, matrix))
                .toList();
        scratch = Stream.generate(() -> new BlockAssembler.Scratch(blocks.problem))
                .limit(compute.threads())
                .toList();

        double[] workBefore = new double[pattern.size() + 1];
        for (BlockAssembler assembler : assemblers) {
            for (int row = 0; row < assembler.rowCount(); row++) {
                workBefore[assembler.position(row) + 1] += assembler.work(row);
            }
        }
        for (int position = 0; position < pattern.size(); position++) {
            workBefore[position + 1] += workBefore[position];
        }
        work = workBefore[pattern.size()];
        factorOperations = Dense.KERNEL_GAIN * work + pattern.operationCount();
        solveOperations = Dense.KERNEL_GAIN * 4 * pattern.entryCount();
        divide(workBefore, 8 * compute.threads());
    }

    private void divide(double[] workBefore, int rangeCount) {
        Stream.<List<Share>>generate(ArrayList::new).limit(rangeCount).forEach(ranges::add);
        for (int b = 0; b < assemblers.size(); b++) {
            BlockAssembler assembler = assemblers.get(b);
            IntUnaryOperator rangeOf = row -> (int) (workBefore[assembler.position(row)] / work * rangeCount);
            for (int from = 0, to = 1; from < assembler.rowCount(); to++) {
                if (to == assembler.rowCount() || rangeOf.applyAsInt(to) != rangeOf.applyAsInt(from)) {
                    ranges.get(rangeOf.applyAsInt(from)).add(new Share(b, from, to));
                    from = to;
                }
            }
        }
    }

    /** Returns about what it costs to assemble and factor, in operations of a dense kernel. */
    double factorOperations() {
        return factorOperations;
    }

    /** Returns the same for a solve. */
    double solveOperations() {
        return solveOperations;
    }

    void factor(double[][] primalInverse, double[][] dual) {
        blocks.forEach(b -> assemblers.get(b).begin(primalInverse[b], dual[b]));
        while (true) {
            assemble(primalInverse, dual);
            double[] diagonal = matrix.diagonal();
            for (int i = 0; i < diagonal.length; i++) {
                if (damping > 0 || diagonal[i] <= 0) {
                    matrix.add(
                            i,
                            i,
                            diagonal[i] == 0
                                    ? EMPTY_DIAGONAL
                                    : Math.abs(diagonal[i]) * (diagonal[i] < 0 ? 2 : damping));
                }
            }
            if (matrix.factor(compute)) {
                return;
            }
            damping = Math.max(FIRST_DAMPING, 10 * damping);
            if (damping > LAST_DAMPING) {
                throw new BreakdownException("the Schur complement");
            }
        }
    }

    private void assemble(double[][] primalInverse, double[][] dual) {
        matrix.clear();
        compute.forEach(ranges.size(), work, (range, worker) -> {
            for (Share share : ranges.get(range)) {
                for (int row = share.from; row < share.to; row++) {
                    if (row % 64 == 63) {
                        compute.checkpoint();
                    }
                    assemblers
                            .get(share.block)
                            .addRow(
                                    row,
                                    primalInverse[share.block],
                                    dual[share.block],
                                    scratch.get(worker),
                                    compute.kernels());
                }
            }
        });
        for (int b = 0; b < dual.length; b++) {
            for (int variable : blocks.operator(b).wide) {
                addWideRow(b, variable, primalInverse[b], dual[b]);
            }
        }
    }

    /** A wide matrix gives its whole row and column at once, so that no other row has to visit its entries. */
    private void addWideRow(int b, int variable, double[] inverse, double[] dual) {
        BlockOperator operator = blocks.operator(b);
        double[] unit = new double[blocks.problem.variableCount()];
        unit[variable] = 1;
        double[] row = operator.innerProducts(operator.combine(unit, null).after(dual, compute), inverse, compute);
        int[] others = blocks.problem.blocks.get(b).variables;
        for (int k = 0; k < others.length; k++) {
            if (others[k] >= variable || Arrays.binarySearch(operator.wide, others[k]) < 0) {
                matrix.add(variable, others[k], row[k]);
            }
        }
    }

    double[] solve(double[] rightHandSide) {
        return matrix.solve(rightHandSide);
    }
}

package org.modetune.sos;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.modetune.api.Bounds;
import org.modetune.api.solver.Monomial;
import org.modetune.api.solver.Polynomial;
import org.modetune.api.solver.Proof;

/**
 * One term sᵢgᵢ of equation (8), still to be found.
 *
 * @param index the variable or constraint that gives the multiplier
 * @param polynomial the multiplier gᵢ
 * @param basis the monomials zᵢ of sᵢ = zᵢᵀQᵢzᵢ
 */
record GramBlock(Proof.Multiplier multiplier, int index, Polynomial polynomial, List<Monomial> basis) {
    private static final Polynomial ONE = Polynomial.builder().add(1).build();

    /**
     * Returns a block for each basis, and one for each bound and constraint wherever its variables occur. The latter's
     * basis is the largest whose products stay among the moments of the former; on a dense basis that is the paper's.
     */
    static List<GramBlock> over(ShiftedProblem problem, List<Basis> bases) {
        List<GramBlock> blocks = new ArrayList<>();
        Map<Integer, List<Basis>> byVariable = new TreeMap<>();
        for (Basis basis : bases) {
            blocks.add(new GramBlock(Proof.Multiplier.ONE, 0, ONE, basis.monomials()));
            for (int k : basis.variables()) {
                if (!problem.original.bounds().get(k).equals(Bounds.NONE)) {
                    byVariable
                            .computeIfAbsent(k, key -> new ArrayList<>())
                            .add(basis.quotient(Basis.dense(new int[] {k}, 1)));
                }
            }
        }
        byVariable.forEach(
                (k, quotients) -> add(blocks, Proof.Multiplier.BOUNDS, k, problem.withinBounds(k), quotients));
        for (int i = 0; i < problem.original.constraints().size(); i++) {
            Polynomial constraint =
                    problem.shifted(problem.original.constraints().get(i));
            Basis half = Basis.dense(constraint.variables(), Ladder.halfDegree(constraint));
            if (constraint.termCount() > 0) {
                add(
                        blocks,
                        Proof.Multiplier.CONSTRAINT,
                        i,
                        constraint,
                        bases.stream()
                                .filter(basis -> basis.covers(half))
                                .map(basis -> basis.quotient(half))
                                .toList());
            }
        }
        return blocks;
    }

    private static void add(
            List<GramBlock> blocks, Proof.Multiplier multiplier, int index, Polynomial polynomial, List<Basis> bases) {
        Basis.maximal(bases)
                .forEach(basis -> blocks.add(new GramBlock(multiplier, index, polynomial, basis.monomials())));
    }
}

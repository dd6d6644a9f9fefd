package org.modetune.host.matrices;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modetune.api.host.Dof;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.formats.Names;

/** A model's free DOFs: those with some stiffness or mass, less the fixed ones. It brings any matrix to those rows. */
final class Alignment {
    /** Abaqus fixes a DOF by putting 1e36 on its diagonal. */
    private static final double PENALTY = 1e35;

    private final Term first;
    private final Term sized;
    private final Set<Dof> fixed = new HashSet<>();
    private final List<Dof> dofs;
    private final Map<Dof, Integer> rows = new HashMap<>();

    Alignment(List<Term> stiffness, List<Term> mass) {
        List<Term> terms = new ArrayList<>(stiffness);
        terms.addAll(mass);
        first = terms.get(0);
        sized = terms.stream().filter(Term::hasStatedSize).findFirst().orElse(first);
        for (Term term : terms) {
            requireSameKind(term);
            term.matrix().forEachEntry((row, column, value) -> {
                if (row == column && value >= PENALTY) {
                    fixed.add(term.dof(row));
                }
            });
        }
        dofs = first.isBare() ? usedRows(terms) : usedLabels(terms);
        dofs.removeIf(fixed::contains);
        if (dofs.isEmpty()) {
            throw first.name().error("the model has no free DOF with any stiffness or mass");
        }
        dofs.forEach(dof -> rows.put(dof, rows.size()));
    }

    List<Dof> dofs() {
        return dofs;
    }

    SymmetricMatrix sum(List<Term> terms) {
        SymmetricMatrix.Builder sum = SymmetricMatrix.builder(dofs.size());
        for (Term term : terms) {
            requireSameKind(term);
            int[] own = term.usedRows().stream().toArray();
            int[] target = new int[own.length == 0 ? 0 : own[own.length - 1] + 1];
            for (int row : own) {
                target[row] = rowOf(term, term.dof(row));
            }
            term.name().located(() -> add(term, target, sum));
        }
        return terms.isEmpty() ? sum.build() : terms.get(0).name().located(sum::build);
    }

    private static SymmetricMatrix.Builder add(Term term, int[] target, SymmetricMatrix.Builder sum) {
        term.matrix().forEachEntry((row, column, value) -> {
            if (target[row] >= 0 && target[column] >= 0) {
                sum.add(target[row], target[column], term.factor() * value);
            }
        });
        return sum;
    }

    /** Returns -1 for a fixed DOF. */
    private int rowOf(Term term, Dof dof) {
        int row = rows.getOrDefault(dof, -1);
        if (row < 0 && !fixed.contains(dof)) {
            throw term.name()
                    .error(term.name().text() + " has an entry at DOF " + Names.quote(dof.label())
                            + ", where the model has neither stiffness nor mass");
        }
        return row;
    }

    private void requireSameKind(Term term) {
        int size = term.matrix().size();
        if (size > 0 && term.isBare() != first.isBare()) {
            Term bare = term.isBare() ? term : first;
            throw term.name()
                    .error(bare.name().text() + " has no DOF labels, but "
                            + (term.isBare() ? first : term).name().text() + " has: give mapping: FILE for its rows");
        }
        int expected = sized.matrix().size();
        if (term.isBare() && sized.hasStatedSize() && (term.hasStatedSize() ? size != expected : size > expected)) {
            throw term.name()
                    .error(term.name().text() + " has " + size + " rows, but "
                            + sized.name().text() + " has " + expected);
        }
    }

    private List<Dof> usedRows(List<Term> terms) {
        BitSet used = new BitSet();
        terms.forEach(term -> used.or(term.usedRows()));
        return new ArrayList<>(used.stream().mapToObj(first::dof).toList());
    }

    private static List<Dof> usedLabels(List<Term> terms) {
        Set<Dof> inOrder = new LinkedHashSet<>();
        Set<Dof> used = new HashSet<>();
        for (Term term : terms) {
            inOrder.addAll(term.labels());
            term.usedRows().stream().forEach(row -> used.add(term.dof(row)));
        }
        inOrder.retainAll(used);
        return new ArrayList<>(inOrder);
    }
}

package org.modetune.updating.proof.minorant;

import java.util.ArrayList;
import java.util.List;
import org.modetune.linalg.SparseMatrix;
import org.modetune.updating.model.Structure;
import org.modetune.updating.objective.Problem;

/**
 * A matrix X that a parameter multiplies, in K(θ) or in M(θ).
 *
 * @param parameter its place among the unknowns
 */
public record Coefficient(int parameter, SparseMatrix matrix, boolean isMass) {
    /** Returns all that are not empty: each unknown's stiffness, and then its mass. */
    public static List<Coefficient> all(Problem problem) {
        Structure structure = problem.structure();
        List<Coefficient> all = new ArrayList<>();
        for (int j = 0; j < problem.unknowns().size(); j++) {
            all.add(new Coefficient(j, structure.influences().get(j).stiffness(), false));
            all.add(new Coefficient(j, structure.influences().get(j).mass(), true));
        }
        return all.stream().filter(each -> each.matrix.entryCount() > 0).toList();
    }

    /** Returns α, the factor on θX in K(θ) − λM(θ). */
    public double factorAt(double eigenvalue) {
        return isMass ? -eigenvalue : 1;
    }
}

package org.modetune.host.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.formats.Names;

/** Which slots are the model's DOFs, and how the others move. */
final class Numbering {
    private final Layout layout;
    private final Constraints constraints;
    private final List<Dof> dofs = new ArrayList<>();
    private final Map<Dof, Integer> heldOrTied = new HashMap<>();

    /** The row of each slot, or -1. */
    private final int[] rows;

    /** Gives a row to each free slot that is in use: node by node in the file's order, and then the elements' own. */
    Numbering(Assembly assembly, IntPredicate inUse) {
        layout = assembly.layout;
        constraints = assembly.constraints;
        int ofNodes = layout.slotCount();
        rows = new int[ofNodes + assembly.ownDofs.size()];
        Arrays.fill(rows, -1);
        for (int slot = 0; slot < rows.length; slot++) {
            Dof dof = slot < ofNodes ? layout.label(slot) : assembly.ownDofs.get(slot - ofNodes);
            if (slot < ofNodes && (!layout.isFree(slot) || constraints.eliminates(slot))) {
                heldOrTied.put(dof, slot);
            } else if (inUse.test(slot)) {
                rows[slot] = dofs.size();
                dofs.add(dof);
            }
        }
    }

    List<Dof> dofs() {
        return dofs;
    }

    Layout layout() {
        return layout;
    }

    /** Returns how a node's slot moves in a shape at all DOFs; NaN if it follows a slot that is free but has no DOF. */
    double valueAt(int slot, double[] shape) {
        return constraints.resolve(Motion.ofSlot(slot)).shares().stream()
                .mapToDouble(share -> isDof(share.slot())
                        ? share.weight() * shape[rows[share.slot()]]
                        : layout.isFree(share.slot()) ? Double.NaN : 0)
                .sum();
    }

    boolean isDof(int slot) {
        return rows[slot] >= 0;
    }

    /** Turns a matrix in slots into one in DOFs. */
    SymmetricMatrix restrict(SymmetricMatrix matrix) {
        SymmetricMatrix.Builder free = SymmetricMatrix.builder(dofs.size());
        matrix.forEachEntry((row, column, value) -> {
            if (isDof(row) && isDof(column)) {
                free.add(rows[row], rows[column], value);
            }
        });
        return free.build();
    }

    /** Keeps the contract of {@link org.modetune.job.host.FileHost#motionOf}. */
    Optional<Map<Dof, Double>> motionOf(Dof dof) {
        return Optional.ofNullable(heldOrTied.get(dof)).map(slot -> weights(dof, slot));
    }

    /** Returns the DOFs that a held or tied one follows. */
    Map<Dof, Double> followedBy(Dof dof) {
        Integer slot = heldOrTied.get(dof);
        return slot == null ? Map.of() : weightsOf(Motion.ofSlot(slot));
    }

    /** Returns a motion as a sum of DOFs, in which the slots that are none stay still. */
    Map<Dof, Double> weightsOf(Motion motion) {
        Map<Dof, Double> weights = new LinkedHashMap<>();
        for (Motion.Share share : constraints.resolve(motion).shares()) {
            if (isDof(share.slot())) {
                weights.merge(dofs.get(rows[share.slot()]), share.weight(), Double::sum);
            }
        }
        return weights;
    }

    Dof label(int slotOfNode) {
        return layout.label(slotOfNode);
    }

    private Map<Dof, Double> weights(Dof dof, int slot) {
        Map<Dof, Double> weights = new LinkedHashMap<>();
        for (Motion.Share share : constraints.resolve(Motion.ofSlot(slot)).shares()) {
            if (isDof(share.slot())) {
                weights.put(dofs.get(rows[share.slot()]), share.weight());
            } else if (layout.isFree(share.slot())) {
                throw new InputException("DOF " + Names.quote(dof.label()) + " is tied to "
                        + Names.quote(layout.label(share.slot()).label())
                        + ", which has neither stiffness nor mass: hold that by a support");
            }
        }
        return weights;
    }
}

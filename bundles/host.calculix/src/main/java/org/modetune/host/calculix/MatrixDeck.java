package org.modetune.host.calculix;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modetune.api.host.Dof;

/**
 * The deck that makes ccx store the matrices: the user's model and supports, and one frequency step.
 *
 * <p>ccx expands beams, shells and plane elements into solids, and labels the rows of all the new nodes like the node
 * that they replace. But where a node is loaded it keeps that node's own translation as an unknown, tied to the mean of
 * the new ones. So every such node gets a load of zero, which changes the basis and nothing else. Rows are in the order
 * of the nodes, and the new nodes come last; a marker node on a spring of its own shows where they begin.
 */
final class MatrixDeck {
    private final Steps steps;
    private final Mesh mesh;
    private final Map<Integer, Integer> expandedNodes;

    MatrixDeck(Model model) {
        steps = Steps.of(model.deck());
        mesh = model.mesh();
        expandedNodes = mesh.expandedNodes();
    }

    /** Returns the deck with which ccx finds its own lowest frequencies. */
    String frequencyText(Edits edits, int modes) {
        List<String> lines = definition(edits);
        lines.addAll(List.of("*STEP", "*FREQUENCY", Integer.toString(modes)));
        lines.addAll(supports());
        lines.add("*END STEP\n");
        return String.join("\n", lines);
    }

    String text(Edits edits) {
        List<String> lines = definition(edits);
        if (!expandedNodes.isEmpty()) {
            lines.addAll(List.of("*NODE", mesh.unusedNode() + ",0.,0.,0."));
            lines.addAll(List.of(
                    "*ELEMENT,TYPE=SPRING1,ELSET=MODETUNE_MARKER", mesh.unusedElement() + "," + mesh.unusedNode()));
            lines.addAll(List.of("*SPRING,ELSET=MODETUNE_MARKER", "1", "1."));
        }
        lines.addAll(List.of("*STEP", "*FREQUENCY,SOLVER=MATRIXSTORAGE", "1"));
        lines.addAll(supports());
        if (!expandedNodes.isEmpty()) {
            lines.add("*CLOAD");
            expandedNodes.forEach((node, directions) -> IntStream.rangeClosed(1, directions)
                    .forEach(direction -> lines.add(node + "," + direction + ",0.")));
        }
        lines.add("*END STEP\n");
        return String.join("\n", lines);
    }

    private List<String> definition(Edits edits) {
        List<String> lines = new ArrayList<>();
        steps.definition().forEach(card -> card.lines().forEach(line -> lines.addAll(edits.of(line))));
        return lines;
    }

    private List<String> supports() {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < steps.supports().size(); i++) {
            Card card = steps.supports().get(i);
            lines.add(i == 0 && Steps.startsAfresh(card) ? "*BOUNDARY,OP=NEW" : "*BOUNDARY");
            // A prescribed displacement holds a DOF whatever its value, amplitude or source.
            card.data()
                    .forEach(line -> lines.add(line.fields().stream().limit(3).collect(Collectors.joining(","))));
        }
        return lines;
    }

    /** Returns the rows that have a DOF. Those of ccx's own nodes, which hold a knot's rotation, get direction 0. */
    List<MatrixFiles.Row> translations(List<MatrixFiles.Row> rows) {
        long marker = marker();
        return rows.stream()
                .filter(row -> row.node() != marker)
                .map(row -> mesh.hasNode(row.node()) ? row : new MatrixFiles.Row(row.node(), 0))
                .toList();
    }

    private long marker() {
        return expandedNodes.isEmpty() ? -1 : mesh.unusedNode();
    }

    /** Returns the DOF of each row that ccx stored, or nothing for the marker's rows. */
    List<Optional<Dof>> dofs(List<MatrixFiles.Row> rows) {
        List<Optional<Dof>> dofs = new ArrayList<>();
        long marker = marker();
        boolean pastMarker = false;
        for (MatrixFiles.Row row : rows) {
            if (row.node() == marker) {
                pastMarker = true;
                dofs.add(Optional.empty());
            } else if (pastMarker || !mesh.hasNode(row.node())) {
                dofs.add(Optional.of(new Dof("internal-" + (dofs.size() + 1))));
            } else {
                dofs.add(Optional.of(Dof.of(Integer.toString(row.node()), row.direction())));
            }
        }
        return dofs;
    }
}

package org.modetune.host.calculix.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.host.Cell;
import org.modetune.api.host.Dof;
import org.modetune.api.host.Mesh;
import org.modetune.host.calculix.constraints.Constraints;
import org.modetune.host.calculix.constraints.RigidBodies;
import org.modetune.host.calculix.model.ElementType;
import org.modetune.host.calculix.model.Mesh.Element;
import org.modetune.host.calculix.model.Model;
import org.modetune.host.calculix.model.Region;

/** A deck's elements as cells. It does nothing until it is asked. Thread-safe. */
public final class DeckMesh implements Mesh {
    private final Model model;
    private final List<Region> regions;
    private final List<Dof> dofs;
    private boolean isRead;
    private @Nullable Followers followers;

    private record Followers(Constraints constraints, RigidBodies bodies) {}

    public DeckMesh(Model model, List<Region> regions, List<Dof> dofs) {
        this.model = model;
        this.regions = regions;
        this.dofs = dofs;
    }

    /** Leaves out the elements of a type that is not known. */
    @Override
    public List<Cell> cells() {
        List<Element> elements = model.mesh().elements();
        List<Cell> cells = new ArrayList<>(elements.size());
        // Cells share their nodes' names and their sets of parameters, or a large mesh would take ten times the memory.
        Map<Integer, String> names = new HashMap<>();
        Map<Set<String>, Set<String>> owners = new HashMap<>();
        for (int index = 0; index < elements.size(); index++) {
            Element element = elements.get(index);
            List<String> nodes = element.nodes().stream()
                    .map(node -> names.computeIfAbsent(node, String::valueOf))
                    .toList();
            if (!nodes.isEmpty()) {
                Cell.Kind kind = kindOf(element.type());
                boolean hasMiddle = kind == Cell.Kind.LINE && nodes.size() == 3;
                cells.add(new Cell(
                        kind,
                        hasMiddle ? List.of(nodes.get(0), nodes.get(2), nodes.get(1)) : nodes,
                        owners.computeIfAbsent(parametersOf(index), Set::copyOf)));
            }
        }
        return cells;
    }

    private Set<String> parametersOf(int element) {
        return regions.stream()
                .filter(region -> region.elements().get(element))
                .map(Region::name)
                .collect(Collectors.toSet());
    }

    /** ccx expands its beams into solids, which are linear or quadratic along the axis. Only U1 has rotations. */
    private static Cell.Kind kindOf(ElementType type) {
        if (type.name().contains("C3D")) {
            return Cell.Kind.SOLID;
        }
        if (type.nodeCount() == 1) {
            return Cell.Kind.POINT;
        }
        List<Integer> edges = type.edges().get(0);
        if (edges.get(0).equals(edges.get(edges.size() - 1))) {
            return Cell.Kind.SURFACE;
        }
        return type.name().equals("U1") ? Cell.Kind.BEAM : Cell.Kind.LINE;
    }

    @Override
    public synchronized Optional<Map<Dof, Double>> motionOf(Dof dof) {
        return followers().flatMap(known -> known.constraints.knownMotionOf(dof).or(() -> inRigidBody(dof, known)));
    }

    /** ccx passes over some faults in sets with a warning. They must not cost a finished update its drawings. */
    private Optional<Followers> followers() {
        if (!isRead) {
            isRead = true;
            try {
                followers = new Followers(new Constraints(model, dofs), new RigidBodies(model));
            } catch (InputException unreadable) {
                followers = null;
            }
        }
        return Optional.ofNullable(followers);
    }

    private static Optional<Map<Dof, Double>> inRigidBody(Dof dof, Followers known) {
        if (!dof.label().matches("\\d{1,9}\\.[123]")) {
            return Optional.empty();
        }
        String[] parts = dof.label().split("\\.", -1);
        return known.bodies
                .translation(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]) - 1)
                .flatMap(leaders -> {
                    Map<Dof, Double> sum = new LinkedHashMap<>();
                    for (Map.Entry<Dof, Double> leader : leaders.entrySet()) {
                        Optional<Map<Dof, Double>> motion = known.constraints.knownMotionOf(leader.getKey());
                        if (motion.isEmpty()) {
                            return Optional.empty();
                        }
                        motion.get().forEach((free, share) -> sum.merge(free, leader.getValue() * share, Double::sum));
                    }
                    return Optional.of(sum);
                });
    }
}

package org.modetune.host.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.modetune.api.host.Cell;
import org.modetune.api.host.Dof;
import org.modetune.api.host.Geometry;
import org.modetune.api.host.Mesh;

/** A frame's elements and rigid links as cells. Immutable. */
record FrameMesh(List<Piece> pieces, List<Geometry.Line> links, List<Variable> variables, Numbering numbering)
        implements Mesh {
    private record Entry(String list, int index) {
        static Entry of(Element element) {
            return new Entry(element.list(), element.index());
        }
    }

    private record Scaled(String group, String kind) {}

    @Override
    public List<Cell> cells() {
        Map<Entry, Set<String>> properties = new HashMap<>();
        Map<Scaled, String> factors = new HashMap<>();
        for (Variable variable : variables) {
            variable.uses()
                    .forEach(use -> properties
                            .computeIfAbsent(Entry.of(use.site().element()), first -> new HashSet<>())
                            .add(variable.name()));
            if (variable.definition() instanceof Definition.Factor factor) {
                for (String kind : List.of("stiffness", "mass")) {
                    factor.groups(kind).forEach(group -> factors.put(new Scaled(group.text(), kind), factor.name()));
                }
            }
        }
        List<Cell> cells = new ArrayList<>();
        for (Piece piece : pieces) {
            Set<String> parameters = new HashSet<>(properties.getOrDefault(Entry.of(piece.element()), Set.of()));
            scaledIn(piece.element())
                    .filter(factors::containsKey)
                    .map(factors::get)
                    .forEach(parameters::add);
            Map<Dof, Map<Dof, Double>> releases = new HashMap<>();
            piece.releases().forEach((slot, own) -> releases.put(numbering.label(slot), numbering.weightsOf(own)));
            cells.add(new Cell(piece.kind(), piece.nodes(), parameters, releases));
        }
        links.forEach(link -> cells.add(new Cell(Cell.Kind.LINE, List.of(link.from(), link.to()), Set.of())));
        return cells;
    }

    /** Returns what a factor could scale in an element, and in the springs at a beam's ends. */
    private static Stream<Scaled> scaledIn(Element element) {
        List<String> kinds = switch (element.list()) {
            case "springs" -> List.of("stiffness");
            case "masses" -> List.of("mass");
            default -> List.of("stiffness", "mass");
        };
        return Stream.concat(
                element.group().stream().flatMap(group -> kinds.stream().map(kind -> new Scaled(group, kind))),
                Values.listUnder(element.node(), "ends").stream()
                        .filter(end -> end.isMapping())
                        .flatMap(end -> element.part(end).group().stream())
                        .map(group -> new Scaled(group, "stiffness")));
    }

    /** A direction in which nothing acts on a node does not move. */
    @Override
    public Optional<Map<Dof, Double>> motionOf(Dof dof) {
        return Optional.of(numbering.followedBy(dof));
    }
}

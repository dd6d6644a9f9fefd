package org.modetune.report.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modetune.api.host.Cell;
import org.modetune.report.structure.Curve;
import org.modetune.report.structure.Spot;
import org.modetune.report.structure.Structure;

/** As much of a structure as a small drawing can show. Its polygons and strands are lists of places in {@link #spots}. */
final class Sketch {
    static final int MOST_FACES = 2400;
    static final int MOST_STRANDS = 3000;

    final List<Spot> spots = new ArrayList<>();

    /** Polygons that show both sides. */
    final List<List<Integer>> shells = new ArrayList<>();

    /** Polygons that show only the side from which they run anticlockwise. */
    final List<List<Integer>> walls = new ArrayList<>();

    /** Dots of one spot, lines of two, and curves of four. */
    final List<List<Integer>> strands = new ArrayList<>();

    /** The lines that stand for the polygons at rest. */
    final List<List<Integer>> outline = new ArrayList<>();

    final List<Curve> curves = new ArrayList<>();

    /** Whether the polygons are the faces of the model's own elements. */
    final boolean showsElements;

    private final Structure structure;
    private final Map<String, Integer> places = new HashMap<>();

    Sketch(Structure structure) {
        this.structure = structure;
        List<Face> skin = Skin.of(structure);
        showsElements = skin.size() <= MOST_FACES;
        addFaces(showsElements ? skin : Thinning.faces(skin, structure, MOST_FACES));
        List<Cell> members = structure.cells().stream()
                .filter(cell -> cell.kind() != Cell.Kind.SURFACE && cell.kind() != Cell.Kind.SOLID)
                .toList();
        if (members.size() <= MOST_STRANDS) {
            members.forEach(this::addMember);
        } else {
            Thinning.strands(members.stream().map(Sketch::ends).toList(), structure, MOST_STRANDS)
                    .forEach(ends -> strands.add(placesOf(ends)));
        }
    }

    double size() {
        return structure.size();
    }

    /** Tells whether the motion of any node that is drawn is an estimate. */
    boolean hasEstimates() {
        return places.keySet().stream().anyMatch(structure::isEstimated);
    }

    private void addFaces(List<Face> faces) {
        boolean curved = faces.size() <= MOST_FACES / 3;
        List<List<String>> polygons = new ArrayList<>();
        for (Face face : faces) {
            List<String> nodes = curved ? face.outline() : face.corners();
            polygons.add(nodes);
            (face.isSolid() ? walls : shells).add(placesOf(nodes));
        }
        Edges.sharp(polygons, structure::position).forEach(edge -> outline.add(placesOf(edge)));
    }

    private void addMember(Cell cell) {
        Optional<Curve> bent = structure.curve(cell);
        if (bent.isEmpty()) {
            strands.add(placesOf(ends(cell)));
            return;
        }
        Curve curve = bent.get();
        String from = cell.nodes().get(0);
        String to = cell.nodes().get(1);
        curves.add(curve);
        strands.add(List.of(
                structure.slides(cell, from) ? add(curve.start()) : placeOf(from),
                add(curve.first()),
                add(curve.second()),
                structure.slides(cell, to) ? add(curve.end()) : placeOf(to)));
    }

    private static List<String> ends(Cell member) {
        return member.nodes().subList(0, Math.min(2, member.nodes().size()));
    }

    private List<Integer> placesOf(List<String> nodes) {
        return nodes.stream().map(this::placeOf).toList();
    }

    private int placeOf(String node) {
        return places.computeIfAbsent(node, first -> add(structure.node(node)));
    }

    private int add(Spot spot) {
        spots.add(spot);
        return spots.size() - 1;
    }
}

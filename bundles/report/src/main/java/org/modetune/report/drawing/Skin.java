package org.modetune.report.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.modetune.api.host.Cell;
import org.modetune.report.structure.Point;
import org.modetune.report.structure.Structure;

/** Finds what can be seen of a mesh: its shells, and those faces of its solids that no other solid shares. */
final class Skin {
    /** The places of a shape's nodes, with corners first. Each face's edges are listed in the order of its corners. */
    private record Form(int corners, List<List<Integer>> faces, List<List<Integer>> edges) {
        /** Reads faces and edges, each as the digits of its corners. Edges are in the order of their middle nodes. */
        static Form of(int corners, String faces, String edges) {
            return new Form(corners, digits(faces), digits(edges));
        }

        private static List<List<Integer>> digits(String words) {
            return Stream.of(words.split(" ", -1))
                    .map(word -> word.chars().mapToObj(digit -> digit - '0').toList())
                    .toList();
        }

        int middleOf(int from, int to) {
            return corners + Math.max(edges.indexOf(List.of(from, to)), edges.indexOf(List.of(to, from)));
        }
    }

    private static final Form TRIANGLE = Form.of(3, "012", "01 12 20");
    private static final Form QUADRILATERAL = Form.of(4, "0123", "01 12 23 30");
    private static final Form TETRAHEDRON = Form.of(4, "021 013 123 203", "01 12 20 03 13 23");
    private static final Form WEDGE = Form.of(6, "021 345 0143 1254 2035", "01 12 20 34 45 53 03 14 25");
    private static final Form BRICK =
            Form.of(8, "0321 4567 0154 1265 2376 3047", "01 12 23 30 45 56 67 74 04 15 26 37");

    private record Side(Cell cell, List<Integer> places) {}

    private Skin() {}

    static List<Face> of(Structure structure) {
        List<Side> shells = new ArrayList<>();
        Map<List<String>, Side> unshared = new LinkedHashMap<>();
        for (Cell cell : structure.cells()) {
            if (cell.kind() == Cell.Kind.SURFACE) {
                shells.add(new Side(cell, formOf(cell).faces.get(0)));
            } else if (cell.kind() == Cell.Kind.SOLID) {
                for (List<Integer> places : formOf(cell).faces) {
                    List<String> key = sortedCorners(cell, places);
                    if (key.size() > 2 && unshared.remove(key) == null) {
                        unshared.put(key, new Side(cell, places));
                    }
                }
            }
        }
        return Stream.concat(shells.stream(), unshared.values().stream())
                .map(side -> face(side, structure))
                .toList();
    }

    /** A collapsed brick repeats some. */
    private static List<String> sortedCorners(Cell cell, List<Integer> places) {
        List<String> corners = new ArrayList<>(places.size());
        for (int place : places) {
            if (!corners.contains(cell.nodes().get(place))) {
                corners.add(cell.nodes().get(place));
            }
        }
        Collections.sort(corners);
        return corners;
    }

    private static Form formOf(Cell cell) {
        int nodes = cell.nodes().size();
        if (cell.kind() == Cell.Kind.SURFACE) {
            return nodes % 3 == 0 ? TRIANGLE : QUADRILATERAL;
        }
        return switch (nodes) {
            case 4, 10 -> TETRAHEDRON;
            case 6, 15 -> WEDGE;
            default -> BRICK;
        };
    }

    private static Face face(Side side, Structure structure) {
        Form form = formOf(side.cell);
        List<String> nodes = side.cell.nodes();
        List<Integer> places = new ArrayList<>(side.places);
        boolean isSolid = side.cell.kind() == Cell.Kind.SOLID;
        if (isSolid && pointsInwards(side, structure)) {
            Collections.reverse(places);
        }
        List<String> outline = new ArrayList<>();
        for (int k = 0; k < places.size(); k++) {
            outline.add(nodes.get(places.get(k)));
            if (nodes.size() > form.corners) {
                outline.add(nodes.get(form.middleOf(places.get(k), places.get((k + 1) % places.size()))));
            }
        }
        return new Face(places.stream().map(nodes::get).toList(), outline, isSolid);
    }

    /** A host may number a solid as its mirror image. */
    private static boolean pointsInwards(Side side, Structure structure) {
        List<Point> all = side.cell.nodes().subList(0, formOf(side.cell).corners).stream()
                .map(structure::position)
                .toList();
        List<Point> own = side.places.stream().map(all::get).toList();
        return Face.normal(side.places, all::get).dot(Point.mean(own).minus(Point.mean(all))) < 0;
    }
}

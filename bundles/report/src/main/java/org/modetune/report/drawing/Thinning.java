package org.modetune.report.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.modetune.report.structure.Point;
import org.modetune.report.structure.Structure;

/**
 * Makes a mesh coarser, by letting one node stand for all those in a cube of a grid. Nodes whose faces look in different
 * directions stay apart, which keeps edges sharp and the two sides of a thin wall separate.
 */
final class Thinning {
    private static final double FINEST = 1.0 / 200;
    private static final double GROWTH = 1.2;

    /** The bits of a node's outlook that follow the six for the directions of its faces. */
    private static final int RIM = 6;

    private record Cube(Point index, int outlook) {}

    private Thinning() {}

    /** Returns at most about so many polygons for the same surface. */
    static List<Face> faces(List<Face> faces, Structure structure, int most) {
        Map<String, Integer> outlooks = new LinkedHashMap<>();
        for (Face face : faces) {
            Point normal = Face.normal(face.corners(), structure::position);
            int axis = mainAxis(normal);
            // Neighbouring shells may be numbered in opposite senses.
            int bit = 1 << (face.isSolid() && normal.along(axis) < 0 ? axis + 3 : axis);
            face.corners().forEach(node -> outlooks.merge(node, bit, (a, b) -> a | b));
        }
        Edges.around(faces.stream().map(Face::corners).toList()).forEach((edge, users) -> {
            if (users.size() == 1) {
                int bit = 1 << (RIM + mainAxis(structure.position(edge.get(0)).minus(structure.position(edge.get(1)))));
                edge.forEach(node -> outlooks.merge(node, bit, (a, b) -> a | b));
            }
        });
        List<Face> thinned = faces;
        for (double side = FINEST; thinned.size() > most && side < 1; side *= growth(thinned.size(), most)) {
            UnaryOperator<String> standIn = standIns(outlooks, structure, side * structure.size());
            Map<Set<String>, Face> kept = new LinkedHashMap<>();
            for (Face face : faces) {
                List<String> corners =
                        face.corners().stream().map(standIn).distinct().toList();
                if (corners.size() > 2) {
                    kept.putIfAbsent(Set.copyOf(corners), new Face(corners, corners, face.isSolid()));
                }
            }
            thinned = List.copyOf(kept.values());
        }
        return thinned;
    }

    /** Returns at most so many lines and dots, each given by its two ends or its one node. */
    static List<List<String>> strands(List<List<String>> strands, Structure structure, int most) {
        Map<String, Integer> outlooks = new LinkedHashMap<>();
        strands.forEach(strand -> strand.forEach(node -> outlooks.put(node, 0)));
        List<List<String>> thinned = strands;
        for (double side = FINEST; thinned.size() > most; side *= GROWTH) {
            UnaryOperator<String> standIn = standIns(outlooks, structure, side * structure.size());
            thinned = strands.stream()
                    .map(strand -> strand.stream().map(standIn).sorted().toList())
                    .filter(strand -> strand.size() == 1 || !strand.get(0).equals(strand.get(1)))
                    .distinct()
                    .toList();
        }
        return thinned;
    }

    /** The number of faces falls with the square of the cubes' side. */
    private static double growth(int count, int most) {
        return Math.max(GROWTH, Math.sqrt((double) count / most));
    }

    private static int mainAxis(Point direction) {
        return Collections.max(List.of(0, 1, 2), Comparator.comparingDouble(axis -> Math.abs(direction.along(axis))));
    }

    /** In each cube, the node that is nearest to the others' mean stands for them. */
    private static UnaryOperator<String> standIns(Map<String, Integer> outlooks, Structure structure, double side) {
        Map<Cube, List<String>> cubes = new HashMap<>();
        outlooks.forEach((node, outlook) -> {
            Point at = structure.position(node);
            Cube cube = new Cube(Point.of(axis -> (double) Math.round(at.along(axis) / side)), outlook);
            cubes.computeIfAbsent(cube, first -> new ArrayList<>()).add(node);
        });
        Map<String, String> standIns = new HashMap<>();
        for (List<String> nodes : cubes.values()) {
            Point mean = Point.mean(nodes.stream().map(structure::position).toList());
            String chosen = Collections.min(
                    nodes,
                    Comparator.comparingDouble(
                            node -> structure.position(node).minus(mean).length()));
            nodes.forEach(node -> standIns.put(node, chosen));
        }
        return node -> Objects.requireNonNull(standIns.get(node));
    }
}

package org.modetune.report.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.modetune.report.structure.Point;

/** The edges of a surface whose polygons are given by their nodes. */
final class Edges {
    /** The cosine of 50°, the angle between two faces from which their edge is a crease. */
    private static final double CREASE = 0.64;

    private Edges() {}

    /** Returns each edge, as its two nodes, with the polygons that it bounds. */
    static Map<List<String>, List<List<String>>> around(List<List<String>> polygons) {
        Map<List<String>, List<List<String>>> users = new LinkedHashMap<>();
        for (List<String> polygon : polygons) {
            for (int k = 0; k < polygon.size(); k++) {
                String from = polygon.get(k);
                String to = polygon.get((k + 1) % polygon.size());
                List<String> edge = from.compareTo(to) < 0 ? List.of(from, to) : List.of(to, from);
                users.computeIfAbsent(edge, first -> new ArrayList<>(2)).add(polygon);
            }
        }
        return users;
    }

    /** Returns the rims and creases, which outline a surface. */
    static List<List<String>> sharp(List<List<String>> polygons, Function<String, Point> position) {
        return around(polygons).entrySet().stream()
                .filter(edge -> edge.getValue().size() != 2 || isCrease(edge.getValue(), position))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static boolean isCrease(List<List<String>> sides, Function<String, Point> position) {
        return Math.abs(Face.normal(sides.get(0), position).dot(Face.normal(sides.get(1), position))) < CREASE;
    }
}

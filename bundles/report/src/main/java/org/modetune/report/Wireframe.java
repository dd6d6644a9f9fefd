package org.modetune.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.modetune.api.host.Geometry;

/**
 * A geometry with no more lines than a small drawing can show.
 *
 * @param nodes all the geometry's, since a sensor may be on any
 * @param drawn those that the lines join or, if there are no lines, those to draw as dots
 * @param size the diagonal of the box around them
 */
record Wireframe(Map<String, Point> nodes, List<String> drawn, List<Geometry.Line> lines, double size) {
    static final int MOST_LINES = 4000;

    /** Returns nothing for a geometry without extent. */
    static Optional<Wireframe> of(Geometry geometry) {
        Map<String, Point> nodes = new LinkedHashMap<>();
        geometry.nodes().forEach((name, at) -> nodes.put(name, new Point(at.x(), at.y(), at.z())));
        double size = Point.extent(nodes.values()).length();
        if (!(size > 0 && Double.isFinite(size))) {
            return Optional.empty();
        }
        Wireframe whole = new Wireframe(nodes, List.copyOf(nodes.keySet()), geometry.lines(), size);
        Wireframe shown = whole;
        for (double cell = size / 300; Math.max(shown.lines.size(), shown.drawn.size()) > MOST_LINES; cell *= 1.4) {
            shown = whole.coarsened(cell);
        }
        return Optional.of(shown);
    }

    Point position(String node) {
        return Objects.requireNonNull(nodes.get(node));
    }

    /** Lets the first node in each cell of a grid stand for all the others there. */
    private Wireframe coarsened(double cell) {
        Map<Point, String> first = new LinkedHashMap<>();
        Map<String, String> standIns = new HashMap<>();
        nodes.forEach((name, at) -> standIns.put(
                name, first.computeIfAbsent(Point.of(axis -> Math.floor(at.along(axis) / cell)), any -> name)));
        Set<Geometry.Line> kept = new LinkedHashSet<>();
        for (Geometry.Line line : lines) {
            String from = Objects.requireNonNull(standIns.get(line.from()));
            String to = Objects.requireNonNull(standIns.get(line.to()));
            if (!from.equals(to) && !kept.contains(new Geometry.Line(to, from))) {
                kept.add(new Geometry.Line(from, to));
            }
        }
        return new Wireframe(nodes, List.copyOf(first.values()), List.copyOf(kept), size);
    }
}
